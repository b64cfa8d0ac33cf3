import { say } from "../say";
import { siteFrom } from "../settings/hosts";
import { LiveSettings } from "../settings/live-settings";
import { PRESETS } from "../settings/presets";
import { type Rule, RULE_KEYS, type RuleKey } from "../settings/rule";
import { effectiveRule, hasRule, type Scope } from "../settings/scope";
import { byId, setText, translatePage } from "../ui/dom";
import { RuleForm } from "../ui/rule-form";
import { setUpBackup } from "./backup";
import { entryButton } from "./entry";
import { FieldRules } from "./field-rules";
import { Notices } from "./notices";
import { Preview } from "./preview";
import { SiteList } from "./site-list";

const COMMON_KEYS: RuleKey[] = ["precision", "decimalPlaces", "format"];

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
  button: entryButton(say(`preset_${name}`), () => form.fill(rule), say(`presetHelp_${name}`)),
}));

function open(next: Scope, moveFocus = false): void {
  scope = next;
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
  notices.show();
  for (const { rule: preset, button } of presets) {
    button.ariaPressed = String(
      Object.entries(preset).every(([key, value]) => value === undefined || rule[key as RuleKey] === value),
    );
  }
}

byId("switch").append(form.row("enabled"));
byId("presets").append(...presets.map(({ button }) => button));
byId("common").append(...COMMON_KEYS.map((key) => form.row(key)));
byId("more").append(
  ...RULE_KEYS.filter((key) => key !== "enabled" && !COMMON_KEYS.includes(key)).map((key) => form.row(key)),
);
byId("back").addEventListener("click", () => open({ site: scope.site }, true));
byId("delete").addEventListener("click", () => notices.delete(scope));
setUpBackup(settings);

document.addEventListener("visibilitychange", () => void settings.save());
addEventListener("beforeunload", (event) => {
  if (!settings.hasUnsaved) return;
  void settings.save();
  event.preventDefault();
});

await settings.open();
if (Object.keys(settings.items).length === 0) preview.focus();
