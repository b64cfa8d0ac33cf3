import Decimal from "decimal.js";
import { MAX_EXPONENT, MAX_TEXT_LENGTH } from "./limits";
import { hasExponent, writtenPlaces } from "./value";

/** decimal.js rounds to 20 digits by default. This holds the sum of the largest and smallest values, with room to spare. */
export const Exact = Decimal.clone({
  precision: 4 * (MAX_TEXT_LENGTH + MAX_EXPONENT),
  rounding: Decimal.ROUND_HALF_UP,
  modulo: Decimal.EUCLID,
});
export type Exact = Decimal;

/** True where two values are one number. The empty value is no number. */
export function isSameNumber(a: string, b: string): boolean {
  return a !== "" && b !== "" && (a === b || new Exact(a).eq(b));
}

/** A whole number below 10²¹ without its exponent, as JavaScript prints it. `2.50e3` stays, since its zero says how exact it is. */
export function writeOutWhole(value: string): string {
  const number = hasExponent(value) && !/\.\d*0e/i.test(value) && new Exact(value);
  return number && number.isInteger() && number.abs().lt("1e21") ? number.toFixed() : value;
}

/** The value without an exponent. */
export function expand(value: string): string {
  return hasExponent(value) ? new Exact(value).toFixed(writtenPlaces(value)) : value;
}

/** The number with an exponent that has no plus: `6.022e23`. */
export function withBareExponent(number: Exact): string {
  return number.toExponential().replace("+", "");
}
