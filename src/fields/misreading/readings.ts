import { Exact, isSameNumber } from "../../engine/exact";
import { read } from "../../engine/read";
import { digitsOf } from "../../engine/read/groups";
import { writtenPlaces } from "../../engine/value";

const POINT = { decimalSeparator: ".", groupSeparator: "," };
/** What an input mask shows: a blank to fill, a separator that waits for more, or an area code. */
const UNFINISHED_MASK = /_|\d[-.,:/]\s*$|^\s*(?:\+|\(\d+\))/;
const UNIT_AT_EITHER_END = /^\p{L}+\s|\s?\p{L}[\p{L}²³/]*$/gu;
/** Groups after the decimal mark, as in `1.23,456`. A common one-line formatter writes them. */
const GROUPED_DECIMALS = /(?<=\.\d{1,3})(?:,\d{3})+(?!\d)|(?<=,\d{1,3})(?:\.\d{3})+(?!\d)/;

/** A group mark that a formatter has left before the first digit, as in `.840,10`. */
const LEADING_GROUP_MARK = /^[.,](?=\d{3}[.,]\d)/;

export const otherMark = (mark: string): string => (mark === "." ? "," : ".");

/** The last point or comma between digits. */
export function lastMark(text: string): string | undefined {
  return text.match(/(?<=\d)[.,](?=\d)/g)?.at(-1);
}

/** The number in a text, whoever wrote it. A lone `1,234` or `1.234` has two readings: the whole one comes first. */
export function readingsOf(text: string): string[] {
  const one = read(text, POINT).value;
  const other = read(text.replace(/(?<=\d)[.,](?=\d{3}(?!\d))/, otherMark), POINT).value;
  if (!one) return [];
  if (!other || other === one || /[.,]\d+[.,]\d/.test(text)) return [one];
  return one.includes(".") ? [other, one] : [one, other];
}

export interface ShownNumber {
  /** What the field may mean by its text: no number, one, or a whole and a decimal one. */
  values: string[];
  /** A word that is no currency was left out. It may multiply the number, as in `1.5K`. */
  hasUnit: boolean;
  /** The decimal mark, where there is one reading and it has decimals. */
  mark?: string;
}

export function readShown(shown: string): ShownNumber {
  if (UNFINISHED_MASK.test(shown)) return { values: [], hasUnit: false };
  const bare = shown.replace(UNIT_AT_EITHER_END, "");
  const tidied = bare.replace(LEADING_GROUP_MARK, "").replace(GROUPED_DECIMALS, digitsOf);
  const text = [shown, bare, tidied].find((each) => readingsOf(each)[0]) ?? "";
  const values = readingsOf(text);
  const mark = !values[1] && values[0]?.includes(".") ? lastMark(text) : undefined;
  return { values, hasUnit: text !== shown && bare !== shown, mark };
}

/** The decimal mark that a field's text shows. Where the text has two readings, one of them must be among `known`. */
export function markIn(shown: string, known: (string | undefined)[] = []): string | undefined {
  const { values, mark } = readShown(shown);
  const last = lastMark(shown);
  const value = values[1] ? values.find((each) => known.some((other) => isSameNumber(each, other ?? ""))) : values[0];
  return mark ?? (last && value && (value.includes(".") ? last : otherMark(last)));
}

/** True where two texts of a field differ only in format, or neither holds a number and their digits are the same. */
export function showsSame(text: string, other: string): boolean {
  const [values, others] = [readShown(text).values, readShown(other).values];
  if (!values[0] && !others[0]) return digitsOf(text) === digitsOf(other);
  return values.some((value) => others.some((each) => new Exact(value).eq(each)));
}

/** True where `shownValue` is `value`, or `value` cut or rounded either way to the places that `shownValue` has. */
export function isRoundingOf(value: string, shownValue: string): boolean {
  const gap = new Exact(value).minus(shownValue).abs();
  return gap.lt(`1e-${writtenPlaces(shownValue)}`);
}

/** The value to as many places as `shownValue` has. */
export function roundedLike(value: string, shownValue: string): string {
  return new Exact(value).toFixed(writtenPlaces(shownValue));
}

export function unsigned(value: string): string {
  return value.replace(/^-/, "");
}
