import { isValue } from "../engine/value";
import { mayBeWatched } from "../fields/purpose";
import type { FieldNumber } from "../settings/messages";
import type { ResolvedRule } from "../settings/rule";
import { constraintsOf } from "./element/limits";

/** A field's number for the popup. A secret, a code and a field that stays native give none. */
export function describeNumber(input: HTMLInputElement, value: string, rule: ResolvedRule): FieldNumber | undefined {
  if (!isValue(value) || !rule.enabled || !mayBeWatched(input)) return undefined;
  const { min, max } = constraintsOf(input, rule);
  return { value, min: min?.limit.toFixed(), max: max?.limit.toFixed(), style: rule };
}
