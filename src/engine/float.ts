import { isSameNumber } from "./exact";
import { isValue, writtenPlaces } from "./value";

// The one place where a value meets `Number`: to tell what a page that uses floats makes of it.

/** What a float prints for the value, where that is another number. */
export function floatMisprint(value: string): string | undefined {
  const printed = String(Number(value));
  return value === "" || (isValue(printed) && isSameNumber(printed, value)) ? undefined : printed;
}

/** True where `written` is `value` after a trip through a float, and not the same number. */
export function isFloatDamage(value: string, written: string): boolean {
  const float = Number(value);
  if (value === "" || written === "" || Number(written) !== float) return false;
  if (!isValue(written)) return !Number.isFinite(float);
  if (isSameNumber(value, written)) return false;
  const printings = [String(float), float.toFixed(Math.min(100, writtenPlaces(written)))];
  return printings.some((each) => isValue(each) && isSameNumber(each, written));
}
