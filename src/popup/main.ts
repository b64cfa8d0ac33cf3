import browser from "webextension-polyfill";
import { say } from "../say";
import { siteToEdit } from "../settings/hosts";
import { LiveSettings } from "../settings/live-settings";
import { changeField, changeRule, effectiveRule, hasRule, type Scope, switchSite } from "../settings/scope";
import { byId, setText, translatePage } from "../ui/dom";
import { describeFailure } from "../ui/labels";
import { RuleForm } from "../ui/rule-form";
import { inspectTab } from "./inspect-tab";

translatePage();
let tab = await inspectTab();
const settings = new LiveSettings(show);
const form = new RuleForm(settings);
const siteSwitch = byId<HTMLInputElement>("site-switch");
const onlyField = byId<HTMLInputElement>("only-field");

function currentSite(): string | undefined {
  return "host" in tab ? siteToEdit(settings.items, tab.host) : undefined;
}

/** The rule for the field that last had focus. It belongs to the site of the field's own frame. */
function fieldScope(): Required<Scope> | undefined {
  const field = tab.kind === "ready" ? tab.lastField : undefined;
  return field && { site: siteToEdit(settings.items, field.host), selector: field.selector };
}

function showRule(site: string, host: string): void {
  const { enabled } = effectiveRule(settings.items, { site: host });
  siteSwitch.checked = enabled;
  siteSwitch.ariaLabel = say("siteSwitchLabel", site);
  const state = say(enabled ? "popupOn" : "popupOff");
  setText(byId("state"), settings.state === "saved" ? say("popupSaved", state) : state);
  byId("rule").hidden = !enabled;

  const field = fieldScope();
  const label = tab.kind === "ready" && tab.lastField?.label;
  onlyField.disabled = !field;
  onlyField.checked = field !== undefined && hasRule(settings.items, field);
  setText(byId("field-name"), field ? label || field.selector : say("noFieldYet"));
  form.show(onlyField.checked ? field : { site });
}

function show(): void {
  const site = currentSite();
  const { state } = settings;
  setText(byId("site"), site ?? say("extensionName"));
  siteSwitch.hidden = tab.kind !== "ready";
  byId("obstacle").hidden = tab.kind === "ready";
  byId("grant").hidden = tab.kind !== "noAccess";
  byId("failure").hidden = typeof state === "string";
  if (typeof state !== "string") setText(byId("failure"), say("notSaved", describeFailure(state)));
  if (tab.kind !== "ready") setText(byId("obstacle-text"), say(`obstacle_${tab.kind}`));
  else if (site) showRule(site, tab.host);
}

byId("rows").append(form.row("precision"), form.row("decimalPlaces"), form.row("format"));
// The popup can close at any moment, so typing is saved with no delay.
byId("rows").addEventListener("input", () => void settings.save());

siteSwitch.addEventListener("change", () => {
  const site = currentSite();
  if (site) settings.edit({ site }, switchSite(settings.items, site, siteSwitch.checked));
});

onlyField.addEventListener("change", () => {
  const field = fieldScope();
  if (field)
    settings.edit(field, onlyField.checked ? changeRule(field, {}) : changeField(field.selector, () => undefined));
});

byId("grant").addEventListener("click", () => {
  if (tab.kind !== "noAccess") return;
  void browser.permissions.request({ origins: tab.origins }).then(async () => {
    tab = await inspectTab();
    show();
  });
});

byId("options").addEventListener("click", () => {
  const page = browser.runtime.getManifest().options_ui?.page ?? "";
  void browser.tabs
    .create({ url: `${new URL(page, location.origin).href}#${currentSite() ?? ""}` })
    .then(() => window.close());
});

await settings.open();
