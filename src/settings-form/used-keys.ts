import { rangeOfType } from "../engine/constraints";
import { canPad } from "../engine/format";
import type { ResolvedRule, RuleKey } from "../settings/rule";
import type { Scope } from "../settings/scope";

const isPadded = (rule: ResolvedRule): boolean => rule.padDecimals && canPad(rule);

/** The keys that only some kinds of number and some formats use. */
const IS_USED_BY: Partial<Record<RuleKey, (rule: ResolvedRule) => boolean>> = {
  decimalPlaces: (rule) => (rule.precision === "decimal" && rule.allowDecimal) || isPadded(rule),
  significantDigits: ({ precision }) => precision === "significant",
  rounding: ({ precision, allowDecimal }) => precision !== "arbitrary" || !allowDecimal,
  scientificFrom: ({ format }) => format === "auto",
  padDecimals: (rule) => canPad(rule) && (rule.precision === "decimal" || rule.padDecimals),
  grouping: ({ format }) => format === "thousand" || format === "auto",
  allowNegative: ({ precision }) => rangeOfType(precision)?.min !== "0",
  allowDecimal: ({ precision }) => !rangeOfType(precision),
};

/** True where a key's control belongs in the form. `isSet` where the scope's own rule has the key. */
export function isKeyShown(key: RuleKey, rule: ResolvedRule, { selector }: Scope, isSet: boolean): boolean {
  // A page has one kind of JSON and one text, whatever its fields' rules are.
  if (key === "asText") return isSet || (rule.sendExact && selector === undefined);
  if (key === "spotRounded") return isSet || selector === undefined;
  return IS_USED_BY[key]?.(rule) ?? true;
}
