import type { NumberStyle } from "../engine/options";
import { siteKeysFor } from "./hosts";
import {
  BUILT_IN,
  type FieldRule,
  type ResolvedRule,
  type Rule,
  validFieldRules,
  validRule,
  type StoredItems,
} from "./rule";

/** The stored rules that apply in one frame, each list with the weakest first. */
export interface FrameRules {
  layers: Rule[];
  fields: FieldRule[];
}

/** Takes each key from the last rule that sets it. */
export function resolveRule(layers: readonly Rule[], localeStyle: NumberStyle): ResolvedRule {
  const rule = layers.reduce<ResolvedRule>((merged, layer) => ({ ...merged, ...layer }), {
    ...BUILT_IN,
    ...localeStyle,
  });
  const isSet = (key: keyof Rule): boolean => layers.some((layer) => key in layer);
  if (rule.isMarkInDoubt && isSet("decimalSeparator")) rule.isMarkInDoubt = false;
  const areBothMarksSet = isSet("decimalSeparator") && isSet("groupSeparator");
  if (areBothMarksSet && rule.decimalSeparator === "," && rule.groupSeparator === ".") rule.doesPointGroup = true;
  const ownLayers = layers.filter((each) => "selector" in each);
  if (ownLayers.length > 0) rule.own = Object.assign({}, ...ownLayers) as Rule;
  if (rule.groupSeparator === rule.decimalSeparator) rule.groupSeparator = rule.decimalSeparator === "," ? "." : ",";
  return rule;
}

/** The rule of a field whose digits are no quantity. A kind of number, limits, steps or a format count only if set for this very field. */
export function ruleForCode(rule: ResolvedRule): ResolvedRule {
  const { format = "standard", padDecimals = false, min, max, step, shiftStep, ctrlStep, ...own } = rule.own ?? {};
  // A whole number of 64 bits or more is how a site's rule asks for ids.
  const precision = own.precision ?? (/^[ui](?:64|128|256)$/.test(rule.precision) ? rule.precision : "arbitrary");
  return { ...rule, isCode: true, precision, format, padDecimals, min, max, step, shiftStep, ctrlStep };
}

function siteLayers(items: StoredItems, host: string): Rule[] {
  return siteKeysFor(host).map((key) => validRule(items[key]));
}

/** The rules for a frame at `host`, inside frames at `ancestorHosts`. */
export function rulesForFrame(items: StoredItems, host: string, ancestorHosts: readonly string[] = []): FrameRules {
  const switches = ancestorHosts.map(
    (each) => siteLayers(items, each).findLast((layer) => "enabled" in layer)?.enabled,
  );
  if (switches.includes(false)) return { layers: [{ enabled: false }], fields: [] };
  // On an allow-list, the frames of a site that is switched on are on too.
  const inherited: Rule[] = switches.includes(true) ? [{ enabled: true }] : [];
  return {
    layers: [validRule(items.defaults), ...inherited, ...siteLayers(items, host)],
    fields: siteKeysFor(host).flatMap((key) => validFieldRules(items[key])),
  };
}
