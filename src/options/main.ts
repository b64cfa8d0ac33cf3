import { say } from "../say";
import { siteFrom } from "../settings/hosts";
import { LiveSettings } from "../settings/live-settings";
import { PRESETS } from "../settings/presets";
import { type Rule, RULE_KEYS, type RuleKey } from "../settings/rule";
import { effectiveRule, hasRule, ownRule, type Scope } from "../settings/scope";
import { byId, setText, translatePage } from "../ui/dom";
import { RuleForm } from "../ui/rule-form";
import { setUpBackup } from "./backup";
import { entryButton } from "./entry";
import { FieldRules } from "./field-rules";
import { Notices } from "./notices";
import { Preview } from "./preview";
import { SiteList } from "./site-list";

const COMMON_KEYS: RuleKey[] = ["precision", "decimalPlaces", "format"];
const MORE_KEYS = RULE_KEYS.filter((key) => key !== "enabled" && !COMMON_KEYS.includes(key));

translatePage();
/** The popup links to a site by the hash. */
let scope: Scope = { site: siteFrom(location.hash.slice(1)) };

const settings = new LiveSettings(show);
const form = new RuleForm(settings);
const sites = new SiteList(settings, open);
const fields = new FieldRules(settings, open);
const notices = new Notices(settings, open);
const preview = new Preview(effectiveRule({}, {}));
const presets = (Object.entries(PRESETS) as [keyof typeof PRESETS, Rule][]).map(([name, rule]) => ({
  rule,
  button: entryButton(say(`preset_${name}`), () => togglePreset(rule), say(`presetHelp_${name}`)),
}));

function isInForce(preset: Rule): boolean {
  const rule = effectiveRule(settings.items, scope);
  return Object.entries(preset).every(([key, value]) => value === undefined || rule[key as RuleKey] === value);
}

/** A second click takes the preset back. */
function togglePreset(preset: Rule): void {
  form.fill(isInForce(preset) ? Object.fromEntries(Object.keys(preset).map((key) => [key, undefined])) : preset);
}

function open(next: Scope, moveFocus = false): void {
  scope = next;
  history.replaceState(null, "", `#${scope.site ?? ""}`);
  show();
  if (moveFocus) byId("scope-name").focus();
}

function showTitle({ site, selector }: Scope, isEnabled: boolean): void {
  const isField = selector !== undefined;
  setText(byId("scope-name"), selector ?? site ?? say("allSites"));
  setText(
    byId("scope-help"),
    say(isField ? "scopeField" : site ? "scopeSite" : isEnabled ? "scopeDefaults" : "scopeAllowList", site ?? ""),
  );
  setText(byId("back"), say("backTo", site ?? ""));
  setText(byId("delete"), say(isField ? "deleteField" : "deleteSite"));
  byId("back").hidden = !isField;
  byId("delete").hidden = site === undefined || !hasRule(settings.items, scope);
}

function show(): void {
  const rule = effectiveRule(settings.items, scope);
  showTitle(scope, rule.enabled);
  sites.show(scope.site);
  form.show(scope);
  fields.show(scope);
  preview.show(rule);
  notices.show(form.hasProblem);
  for (const { rule: preset, button } of presets) button.ariaPressed = String(isInForce(preset));
  const setCount = MORE_KEYS.filter((key) => key in ownRule(settings.items, scope)).length;
  setText(byId("more-label"), say(setCount > 0 ? "moreSettingsSet" : "moreSettings", setCount));
}

byId("switch").append(form.row("enabled"));
byId("presets").append(...presets.map(({ button }) => button));
byId("common").append(...COMMON_KEYS.map((key) => form.row(key)));
byId("more").append(...MORE_KEYS.map((key) => form.row(key)));
byId("back").addEventListener("click", () => open({ site: scope.site }, true));
// The second click of a double one would land on "Delete site".
byId("delete").addEventListener("click", ({ detail }) => detail <= 1 && notices.delete(scope));
setUpBackup(settings);

document.addEventListener("visibilitychange", () => void settings.save());
addEventListener("beforeunload", (event) => {
  // A selector is saved when it is left.
  byId("selector").blur();
  if (!settings.hasUnsaved) return;
  void settings.save();
  event.preventDefault();
});

await settings.open();
if (Object.keys(settings.items).length === 0) preview.focus();
