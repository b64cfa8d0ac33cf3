import { constraintsFor } from "../engine/constraints";
import type { ResolvedRule, Rule, RuleKey } from "./rule";

/** Settings that are valid one by one, but not together. */
export type Conflict = { cause: "emptyRange"; least: string; most: string } | { cause: "equalSeparators" };

const RANGE_KEYS: RuleKey[] = ["min", "max", "precision", "allowNegative"];

/** The conflict that `key` has a part in, where `own` is a scope's rule and `effective` is all that applies there. */
export function conflictAt(key: RuleKey, own: Rule, effective: ResolvedRule): Conflict | undefined {
  // An inherited group separator is no conflict: it is replaced when the rule is resolved.
  if (key.endsWith("Separator") && own.groupSeparator === effective.decimalSeparator) {
    return { cause: "equalSeparators" };
  }
  if (!RANGE_KEYS.includes(key)) return undefined;
  const { min, max } = constraintsFor({}, effective);
  return min && max && min.limit.gt(max.limit)
    ? { cause: "emptyRange", least: min.limit.toFixed(), most: max.limit.toFixed() }
    : undefined;
}
