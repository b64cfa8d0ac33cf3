import type { Constraints } from "../../engine/constraints";
import { Exact } from "../../engine/exact";
import { ceilTo, floorTo } from "../../engine/grid";
import { intoRange } from "../../engine/step";
import { isValue, writtenPlaces } from "../../engine/value";

/** One digit of a written number, by its power within its part: 0 for the units, -1 for the tenths. */
export interface Digit {
  part: "mantissa" | "exponent" | "hexadecimal";
  place: number;
}

/** Splits `6.02e+23` into `6.02`, `e+` and `23`. The exponent keeps a minus. */
function split(written: string): [mantissa: string, letter: string, exponent: string] {
  const [, mantissa = "", letter = "", exponent = ""] = /^([^e]*)(e\+?)?(.*)$/i.exec(written) ?? [];
  return [mantissa, letter, exponent];
}

/** The number with at least `places` decimals, and with zeros in front up to `place`, so that the caret keeps its digit. */
function write(number: Exact, places: number, place: number): string {
  const digits = number.toFixed(Math.max(places, number.decimalPlaces()));
  return digits.replace(/\d+/, (whole) => whole.padStart(place + 1, "0"));
}

/** Moves one digit of a number in HTML's form, with a carry, and keeps its notation. Undefined where it cannot move. */
export function stepDigit(written: string, digit: Digit, count: number, constraints: Constraints): string | undefined {
  const [mantissa, letter, exponent] = split(written);
  const amount = new Exact(`${count}e${digit.place}`);
  const stepped =
    digit.part === "exponent"
      ? mantissa + letter + write(amount.plus(exponent), 0, digit.place)
      : write(amount.plus(mantissa), writtenPlaces(mantissa), digit.place) + letter + exponent;
  const result = stepped.replace("+-", "-");
  if (!isValue(result)) return undefined;

  const [from, wanted] = [new Exact(written), new Exact(result)];
  // A larger exponent makes a negative number smaller.
  const way = wanted.comparedTo(from);
  const to = intoRange((way < 0 ? floorTo : ceilTo)(wanted, constraints.grid), constraints);
  if (!to || way === 0 || to.comparedTo(from) !== way) return undefined;
  if (to.eq(wanted)) return result;
  const place = digit.part === "mantissa" ? digit.place : 0;
  const limited = write(to.times(`1e${-Number(exponent)}`), writtenPlaces(mantissa), place) + letter + exponent;
  return isValue(limited) ? limited : undefined;
}
