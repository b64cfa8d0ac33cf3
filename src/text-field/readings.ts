import { Exact, isSameNumber } from "../engine/exact";
import { read } from "../engine/read";
import { digitsOf } from "../engine/read/groups";
import { writtenPlaces } from "../engine/value";

const POINT = { decimalSeparator: ".", groupSeparator: "," };
/** What a mask leaves: a blank to fill, a separator that waits for more, or an area code. */
const MASK = /_|\d[-.,]\s*$|^\s*(?:\+|\(\d+\))/;
const UNIT = /^\p{L}+\s|\s?\p{L}[\p{L}²³/]*$/gu;

export const otherMark = (mark: string): string => (mark === "." ? "," : ".");

/** The last point or comma between digits. */
export function lastMark(text: string): string | undefined {
  return text.match(/(?<=\d)[.,](?=\d)/g)?.at(-1);
}

/** The number in a text, whoever wrote it. A lone `1,234` or `1.234` has two: the whole one comes first. */
export function readingsOf(text: string): string[] {
  const one = read(text, POINT).value;
  const other = read(text.replace(/(?<=\d)[.,](?=\d{3}(?!\d))/, otherMark), POINT).value;
  if (!one) return [];
  if (!other || other === one || /[.,]\d+[.,]\d/.test(text)) return [one];
  return one.includes(".") ? [other, one] : [one, other];
}

/** What a field may mean by the text on show. `hasUnit` says that a word which is no currency was left out. */
export function readShown(text: string): { values: string[]; hasUnit: boolean } {
  if (MASK.test(text)) return { values: [], hasUnit: false };
  const values = readingsOf(text);
  return values[0] ? { values, hasUnit: false } : { values: readingsOf(text.replace(UNIT, "")), hasUnit: true };
}

export function significantDigits(text: string): string {
  return digitsOf(text).replace(/^0+|0+$/g, "");
}

/** True where `held` is `value`, or `value` cut or rounded either way to the places that `held` has. */
export function isCutOf(value: string, held: string): boolean {
  const gap = new Exact(value).minus(held).abs();
  return gap.lt(`1e-${writtenPlaces(held)}`);
}

/** True where `held` has the first digits of `value`, wherever its mark and whatever its sign. */
export function hasDigitsOf(value: string, held: string): boolean {
  const [all, kept] = [significantDigits(value), significantDigits(held)];
  if (!kept || !all) return false;
  return all.startsWith(kept) || significantDigits(new Exact(all).toSignificantDigits(kept.length).toFixed()) === kept;
}

/** True where a field that was given `value` shows it, to the decimal places that the field has. */
export function showsValue(text: string, value: string): boolean {
  return readShown(text).values.some((held) => (held.includes(".") ? isCutOf : isSameNumber)(value, held));
}
