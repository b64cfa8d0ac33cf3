import { hasDisplayFormat } from "../engine/format";
import { browser } from "../platform/browser";
import { leftToRight, translate } from "../platform/translate";
import { siteToEdit } from "../settings/hosts";
import { LiveSettings } from "../settings/live-settings";
import { optionsUrl } from "../settings/page-urls";
import type { RuleKey } from "../settings/rule";
import { changeRule, dropIfEmpty, effectiveRule, hasRule, ownRule, type Scope, switchSite } from "../settings/scope";
import { byId, setText, translatePage } from "../settings-form/dom";
import { describeFailure } from "../settings-form/labels";
import { RuleForm } from "../settings-form/rule-form";
import { StyleRow } from "../settings-form/style-row";
import { addUp, type Summary } from "./summary";
import { fieldScopeOf, inspectTab, lastFieldIn, surveyTab } from "./inspect-tab";
import { setUpSendExact } from "./send-exact";
import { showNumber } from "./number/show-number";
import { PresetButtons, setByCommonPreset } from "./presets";
import { copyReport } from "./report";
import { showField } from "./show-field";
import { showSummary } from "./show-summary";

const NUMBER_KEYS: RuleKey[] = ["precision", "decimalPlaces", "significantDigits", "format"];
const LONG_NUMBER_KEYS: RuleKey[] = ["sendExact", "asText"];
const POLL_MS = 500;

translatePage();
let tab = await inspectTab();
let summary: Summary | undefined;
const settings = new LiveSettings(show);
const form = new RuleForm(settings);
const presets = new PresetButtons(form);
const styleRow = new StyleRow(settings, form);
const siteSwitch = byId<HTMLInputElement>("site-switch");
const onlyField = byId<HTMLInputElement>("only-field");
const fieldOff = byId<HTMLInputElement>("field-off");

function currentSite(): string | undefined {
  return "host" in tab ? siteToEdit(settings.items, tab.host) : undefined;
}

/** The rule for the field that last had focus. */
function fieldScope(): Required<Scope> | undefined {
  const field = tab.kind === "ready" ? tab.lastField : undefined;
  return field && fieldScopeOf(field, settings.items);
}

/** True where the user was last in a text input, or the page has no other kind of field for a number. */
function isAboutWidget(): boolean {
  const field = tab.kind === "ready" ? tab.lastField : undefined;
  return field ? field.attributes.type !== "number" : summary?.exactFields === 0 && summary.amountFields > 0;
}

function showRule(site: string): void {
  const { enabled } = effectiveRule(settings.items, { site });
  const state = translate(enabled ? "popupOn" : "popupOff");
  siteSwitch.checked = enabled;
  siteSwitch.ariaLabel = translate("siteSwitchLabel", site);
  byId("rule").hidden = !enabled;
  byId("summary").hidden = !enabled || !summary;
  if (summary) showSummary(summary);

  const field = fieldScope();
  onlyField.disabled = !field;
  showField(tab.kind === "ready" ? tab.lastField : undefined, field?.selector);
  const scope = onlyField.checked && field ? field : { site };
  form.show(scope);
  styleRow.show(scope);
  const rule = effectiveRule(settings.items, scope);
  presets.show(rule);
  const isFormatIdle = enabled && hasDisplayFormat(rule) && isAboutWidget();
  byId("own-format").hidden = !isFormatIdle;
  const isSaved = settings.state === "saved" && !isFormatIdle;
  setText(byId("state"), typeof settings.state !== "string" ? "" : isSaved ? translate("popupSaved", state) : state);
  byId("field-off-row").hidden = scope !== field;
  fieldOff.checked = !rule.enabled;
  const inPreset = setByCommonPreset(rule);
  const own = ownRule(settings.items, scope);
  const setCount = [...NUMBER_KEYS, "groupSeparator", "watchText"].filter(
    (key) => key in own && !(key in inPreset),
  ).length;
  setText(byId("more-label"), translate(setCount > 0 ? "moreSettingsSet" : "moreSettings", setCount));
}

function show(): void {
  const site = currentSite();
  const { state } = settings;
  setText(byId("site"), site ? leftToRight(site) : translate("extensionName"));
  siteSwitch.hidden = byId("state").hidden = byId("rule").hidden = byId("summary").hidden = tab.kind !== "ready";
  byId("report").hidden = tab.kind !== "ready";
  byId("private").hidden = tab.kind !== "ready" || !tab.isPrivate;
  byId("obstacle").hidden = tab.kind === "ready";
  byId("grant").hidden = tab.kind !== "noAccess";
  byId("failure").hidden = typeof state === "string";
  if (typeof state !== "string") setText(byId("failure"), translate("notSaved", describeFailure(state)));
  if (tab.kind !== "ready") setText(byId("obstacle-text"), translate(`obstacle_${tab.kind}`));
  else if (site) showRule(site);
}

/** Adds what only the page knows. The rest is shown first, as a page that is busy or shows an alert answers late. */
async function askPage(): Promise<void> {
  if (tab.kind !== "ready") return show();
  const surveys = await surveyTab(tab.tabId);
  tab = surveys ? { ...tab, lastField: lastFieldIn(surveys) } : { kind: "closed" };
  summary = surveys && addUp(surveys);
  showNumber(lastFieldIn(surveys ?? [])?.number);
  const field = fieldScope();
  if (field && hasRule(settings.items, field)) onlyField.checked = true;
  show();
  if (tab.kind === "ready") void keepSummaryCurrent(tab.tabId);
}

/** Polls the page, which sends no event when its counts change or when it has applied an edit made here. */
async function keepSummaryCurrent(tabId: number): Promise<void> {
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    const surveys = await surveyTab(tabId);
    if (surveys) showSummary((summary = addUp(surveys)));
    showNumber(lastFieldIn(surveys ?? [])?.number);
  }
}

byId("long-number-rows").append(...LONG_NUMBER_KEYS.map((key) => form.row(key)));
byId("more-rows").append(...NUMBER_KEYS.map((key) => form.row(key)), styleRow.element, form.row("watchText"));
// The popup can close at any moment, so typing is saved with no delay.
byId("rule").addEventListener("input", () => void settings.save());

setUpSendExact(settings, () => {
  const site = currentSite();
  return tab.kind === "ready" && site ? { tabId: tab.tabId, site, hasEdits: summary?.hasEdits === true } : undefined;
});

siteSwitch.addEventListener("change", () => {
  const site = currentSite();
  if (site) settings.edit({ site }, switchSite(settings.items, site, siteSwitch.checked));
});

byId("scope").addEventListener("change", show);

/** A reset, or a preset's second press, may take away the last thing that a field's rule set. */
function dropEmptyFieldRule(): void {
  const field = fieldScope();
  if (!field || !onlyField.checked || !hasRule(settings.items, field)) return;
  if (Object.keys(ownRule(settings.items, field)).length === 0) settings.edit(field, dropIfEmpty(field.selector));
}

byId("rule").addEventListener("click", ({ target }) => (target as Element).closest("button") && dropEmptyFieldRule());

fieldOff.addEventListener("input", () => {
  const field = fieldScope();
  if (field) settings.edit(field, changeRule(field, { enabled: fieldOff.checked ? false : undefined }));
  dropEmptyFieldRule();
});

byId("grant").addEventListener("click", () => {
  if (tab.kind !== "noAccess") return;
  void browser.permissions.request({ origins: tab.origins }).then(async () => {
    tab = await inspectTab();
    await askPage();
  });
});

byId("options").addEventListener("click", () => {
  // Chromium opens the options in an ordinary window, whose history must not get a private site's name.
  const site = "host" in tab && tab.isPrivate ? undefined : currentSite();
  void browser.tabs.create({ url: optionsUrl(site) }).then(() => window.close());
});

byId("report").addEventListener("click", () => {
  if (tab.kind === "ready") void copyReport(tab, settings.items, summary);
});

await settings.open();
await askPage();
