import { browser } from "../platform/browser";
import { leftToRight, translate } from "../platform/translate";
import { siteFrom } from "../settings/hosts";
import { LiveSettings } from "../settings/live-settings";
import { RULE_KEYS, type RuleKey } from "../settings/rule";
import { effectiveRule, hasRule, ownRule, type Scope, storedLabel } from "../settings/scope";
import { byId, setText, translatePage } from "../settings-form/dom";
import { RuleForm } from "../settings-form/rule-form";
import { StyleRow } from "../settings-form/style-row";
import { setUpBackup } from "./backup";
import { FieldRules } from "./field-rules";
import { StatusMessages } from "./status-messages";
import { PresetList } from "./preset-list";
import { Preview } from "./preview";
import { SiteList } from "./site-list";

const NUMBER_KEYS: RuleKey[] = [
  "precision",
  "decimalPlaces",
  "significantDigits",
  "rounding",
  "format",
  "scientificFrom",
  "padDecimals",
];
const PAGE_KEYS: RuleKey[] = ["sendExact", "asText", "watchText"];
const MORE_KEYS = RULE_KEYS.filter((key) => !["enabled", ...NUMBER_KEYS, ...PAGE_KEYS].includes(key));

translatePage();
/** The popup opens a site's settings by putting its host in the URL's hash. */
let scope: Scope = { site: siteFrom(location.hash.slice(1)) };

const settings = new LiveSettings(show);
const form = new RuleForm(settings);
const styleRow = new StyleRow(settings, form);
const sites = new SiteList(settings, open);
const fields = new FieldRules(settings, open);
const statusMessages = new StatusMessages(settings, open);
const preview = new Preview(effectiveRule({}, {}));
const presets = new PresetList(settings, form, statusMessages);

function open(next: Scope, moveFocus = false): void {
  scope = next;
  history.replaceState(null, "", `#${scope.site ?? ""}`);
  show();
  if (moveFocus) byId("scope-name").focus();
}

function showTitle({ site, selector }: Scope, isEnabled: boolean): void {
  const isField = selector !== undefined;
  const everywhere = isEnabled ? "scopeDefaults" : "scopeAllowList";
  const name = selector ?? site;
  const title = name ? leftToRight(name) : translate("allSites");
  setText(byId("scope-name"), storedLabel(settings.items, scope) || title);
  setText(byId("scope-help"), translate(isField ? "scopeField" : site ? "scopeSite" : everywhere, site ?? ""));
  setText(byId("back"), translate("backTo", site ?? ""));
  setText(byId("delete"), translate(isField ? "deleteField" : "deleteSite"));
  byId("back").hidden = !isField;
  byId("delete").hidden = site === undefined || !hasRule(settings.items, scope);
}

function show(): void {
  const rule = effectiveRule(settings.items, scope);
  showTitle(scope, rule.enabled);
  sites.show(scope.site);
  form.show(scope);
  styleRow.show(scope);
  fields.show(scope);
  preview.show(rule);
  statusMessages.show(form.hasProblem);
  presets.show(scope);
  const setCount = MORE_KEYS.filter((key) => key in ownRule(settings.items, scope)).length;
  setText(byId("more-label"), translate(setCount > 0 ? "moreSettingsSet" : "moreSettings", setCount));
}

byId("switch").append(form.row("enabled"));
byId("common").append(
  ...NUMBER_KEYS.map((key) => form.row(key)),
  styleRow.element,
  ...PAGE_KEYS.map((key) => form.row(key)),
);
byId("more").append(...MORE_KEYS.map((key) => form.row(key)));
byId("back").addEventListener("click", () => open({ site: scope.site }, true));
// The second click of a double click would land on "Delete site".
byId("delete").addEventListener("click", ({ detail }) => detail <= 1 && statusMessages.delete(scope));
setUpBackup(settings);
byId("private").hidden = !browser.extension.inIncognitoContext;

document.addEventListener("visibilitychange", () => void settings.save());
addEventListener("beforeunload", (event) => {
  // A selector is saved when its input loses focus.
  byId("selector").blur();
  if (!settings.hasUnsaved) return;
  void settings.save();
  event.preventDefault();
});

await settings.open();
if (Object.keys(settings.items).length === 0) preview.focus();
