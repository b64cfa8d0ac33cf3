import { isValue } from "../engine/value";
import type { FieldNumber } from "../settings/messages";
import { mayBeWatched } from "./purpose";
import type { NumberTarget } from "./target";

/** A field's number for the popup. A secret and a code give none. */
export function describeNumber(input: HTMLInputElement, value: string, target: NumberTarget): FieldNumber | undefined {
  if (!isValue(value) || !mayBeWatched(input)) return undefined;
  const { min, max } = target.constraints(value);
  return { value, min: min?.limit.toFixed(), max: max?.limit.toFixed(), style: target.rule };
}
