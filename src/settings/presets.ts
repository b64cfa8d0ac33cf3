import type { NumberStyle } from "../engine/options";
import type { Rule, RuleKey } from "./rule";

/** Each preset sets or resets the same keys, so that none is left over from another. */
export const PRESETS = {
  money: { precision: "decimal", decimalPlaces: 2, format: "thousand", padDecimals: true },
  whole: { precision: "decimal", decimalPlaces: 0, format: "standard", padDecimals: false },
  scientific: { precision: "arbitrary", decimalPlaces: undefined, format: "auto", padDecimals: false },
  id: { precision: "u64", decimalPlaces: undefined, format: "standard", padDecimals: undefined },
  word: { precision: "u64", decimalPlaces: undefined, format: "hex", padDecimals: undefined },
  token: { precision: "decimal", decimalPlaces: 18, format: "standard", padDecimals: false },
} satisfies Record<string, Rule>;

export type PresetName = keyof typeof PRESETS;

/** The usual ways to write a number: 1,234.56, 1.234,56, 1 234,56, 1’234.56 and 12,34,567.89. */
export const COMMON_STYLES: NumberStyle[] = [
  { decimalSeparator: ".", groupSeparator: ",", grouping: "three" },
  { decimalSeparator: ",", groupSeparator: ".", grouping: "three" },
  { decimalSeparator: ",", groupSeparator: "\u00a0", grouping: "three" },
  { decimalSeparator: ".", groupSeparator: "’", grouping: "three" },
  { decimalSeparator: ".", groupSeparator: ",", grouping: "indian" },
];

/** What `rule` has for the keys that a preset sets. */
export function coveredBy(name: PresetName, rule: Rule): Rule {
  return Object.fromEntries(Object.keys(PRESETS[name]).map((key) => [key, rule[key as RuleKey]]));
}

export function isInForce(name: PresetName, rule: Rule): boolean {
  return Object.entries(PRESETS[name]).every(([key, value]) => value === undefined || rule[key as RuleKey] === value);
}
