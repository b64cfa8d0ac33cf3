import { siteKeysFor } from "../settings/hosts";
import { limitsNumbers } from "../settings/limits-numbers";
import type { FieldRule, Rule } from "../settings/rule";
import type { FrameSettings } from "./frame-settings";

/** What an idle frame must know of its settings. Which rule applies to a field is left to the rest of the script. */
export interface IdleRules {
  mayFormat: boolean;
  maySendExact: boolean;
  /** No rule switches the site or a text field off, or limits a widget's numbers. */
  treatsAllTextAlike: boolean;
  spotsRoundedIds: boolean;
}

export function idleRulesOf({ items, host }: FrameSettings): IdleRules {
  // A stored item may be damaged.
  const sites = Object.values(items) as ((Rule & { fields?: FieldRule[] }) | null)[];
  const all = sites.flatMap((site) => [site, site?.fields].flat());
  const some = (holds: (rule: Rule) => boolean): boolean => all.some((rule) => rule && holds(rule));
  const site = Object.assign({}, ...["defaults", ...siteKeysFor(host)].map((key) => items[key])) as Rule;
  // With `all` the page has every digit, and with `none` the user has chosen floats.
  const mayShowRoundedIds = site.sendExact !== true || (site.asText ?? "ids") === "ids";
  return {
    mayFormat: some(({ format }) => format !== undefined),
    maySendExact: some(({ sendExact }) => sendExact === true),
    treatsAllTextAlike: !some((rule) => rule.enabled === false || rule.watchText === false || limitsNumbers(rule)),
    spotsRoundedIds: host !== "" && site.enabled !== false && site.spotRounded !== false && mayShowRoundedIds,
  };
}
