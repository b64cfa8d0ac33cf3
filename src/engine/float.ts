import { Math, Number, String } from "../platform/built-ins";
import { isValue, writtenPlaces } from "./value";

// What a page that uses floats makes of a value. The page's world loads this file, so it does without decimal.js.

/** One spelling for each number: its sign, its significant digits and the place of the first one. */
export function normalise(value: string): string {
  const [, sign = "", whole = "", fraction = "", exponent = "0"] = /^(-?)(\d*)\.?(\d*)(?:e(.+))?$/i.exec(value) ?? [];
  const digits = whole + fraction;
  const first = digits.search(/[1-9]/);
  if (first < 0) return digits ? "0" : value;
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return `${sign}${digits.slice(first, end)}e${Number(exponent) + whole.length - first}`;
}

const hasNoSpareDigit = (value: string): boolean => /^-?[1-9]\d*(?:\.\d*[1-9])?$/.test(value);

/** As `isSameNumber`, for the page's world. */
export function isSameValue(a: string, b: string): boolean {
  // Most numbers are written as a float would be, and then another text is another number.
  return a === b || (!(hasNoSpareDigit(a) && hasNoSpareDigit(b)) && normalise(a) === normalise(b));
}

/** Programs in C or Python print a float with all these places, as in 0.10000000000000001. */
const hasManyDecimals = (value: string): boolean => /\.\d{10}/.test(value);

export const printedFloat = (value: string): string => String(Number(value));

/** What a float prints for the value, where that is another number. Such a value is called a long number. */
export function floatMisprint(value: string): string | undefined {
  const printed = printedFloat(value);
  if (value === "" || isSameValue(printed, value)) return undefined;
  // A float in 17 digits has no digit to lose.
  return hasManyDecimals(value) && isSameValue(Number(value).toPrecision(17), value) ? undefined : printed;
}

/** True where the text is a float as a program prints it: as short as can be, to fixed places, or in 17 digits. */
export function isFloatPrint(text: string): boolean {
  const float = Number(text);
  if (!isValue(text)) return text !== "" && Math.abs(float) === Infinity;
  const prints = [String(float), float.toFixed(Math.min(100, writtenPlaces(text))), float.toPrecision(17)];
  return prints.map(normalise).includes(normalise(text));
}

/** True where `written` is `value` after a trip through a float, and not the same number. */
export function isFloatDamage(value: string, written: string): boolean {
  return (
    value !== "" &&
    Number(written) === Number(value) &&
    isFloatPrint(written) &&
    normalise(written) !== normalise(value) &&
    // A page that shows 19.99 to 18 places still holds 19.99.
    (floatMisprint(value) !== undefined || !(hasManyDecimals(written) || hasManyDecimals(value)))
  );
}
