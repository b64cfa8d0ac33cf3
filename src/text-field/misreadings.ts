import { Exact } from "../engine/exact";
import { digitsOf } from "../engine/read/groups";
import { writtenPlaces } from "../engine/value";
import { lastMark, unsigned } from "./readings";

/** The entered text and the field, as far as a misreading depends on them. */
export interface Case {
  /** The text from its first digit to its last, in ASCII digits, with the marks between them. */
  digits: string;
  meant: string;
  /** The number that the field shows. */
  shownValue: string;
  /** The decimal mark that the field has shown, if any, and that of its language. */
  fieldMark?: string;
  pageMark: string;
  declaresDecimals: boolean;
}

export type MisreadingName =
  | "float"
  | "fractionCut"
  | "signLost"
  | "markDropped"
  | "markSwapped"
  | "cutAtGroup"
  | "filledFromRight"
  | "digitsReordered";

export interface Misreading {
  name: MisreadingName;
  /** What a page that misreads in this way would have made of the text, without its sign. */
  results: (entered: Case) => string[];
  /** The result is so close to the number that it looks like rounding. It counts only where it is on show exactly. */
  isSlight?: boolean;
}

const asFloat = (value: string): string => String(Number(value));
const wholePartOf = (value: string): string => new Exact(value).abs().trunc().toFixed();

/** Reads the first `mark` as the decimal one, and drops every other. */
function readAt(digits: string, mark: string): string[] {
  const at = digits.indexOf(mark);
  return at < 0 ? [] : [`0${digitsOf(digits.slice(0, at))}.${digitsOf(digits.slice(at))}`];
}

/** A page rounds in one of three ways: once, with `toFixed`, or after each key. A short number on show is ordinary rounding. */
function floatsOf({ meant, shownValue }: Case): string[] {
  if (!/\d{15}|e/i.test(shownValue.replace(".", "")) || !Number.isFinite(Number(meant))) return [];
  const value = unsigned(meant);
  const padded = Number(value).toFixed(Math.min(100, writtenPlaces(shownValue)));
  const keyByKey = [...value].reduce((text, key) =>
    text.length < 15 || key === "." ? text + key : asFloat(text + key),
  );
  // Some widgets stop at the largest whole number that a float holds safely.
  const capped = String(Math.min(Number(value), Number.MAX_SAFE_INTEGER));
  return [asFloat(value), padded, keyByKey, capped].filter((each) => Number.isFinite(Number(each)));
}

/** A field for whole numbers may drop a fraction. So may a limit or a step, in a field that understands the mark. */
function fractionCutOf({ digits, meant, shownValue, fieldMark, pageMark, declaresDecimals }: Case): string[] {
  const mark = lastMark(digits);
  const whole = wholePartOf(meant);
  if (!(declaresDecimals || fieldMark) || mark === fieldMark) return [];
  // `12` may stand for `12.00`, and a fraction below the last place is only rounded away.
  if (
    new Exact(meant)
      .abs()
      .minus(whole)
      .lt(`1e-${writtenPlaces(shownValue) || 2}`)
  ) {
    return [];
  }
  const mayBeLimitOrStep = /^\d0*$/.test(whole) || new Exact(meant).abs().round().eq(whole);
  return !fieldMark && mark === pageMark && mayBeLimitOrStep ? [] : [whole];
}

/** A mask that puts the caret back in the wrong place keeps every digit, in another order. */
function reorderingOf({ meant, shownValue }: Case): string[] {
  const sorted = (value: string): string => [...digitsOf(value)].sort().join("");
  const isAlike = sorted(meant) === sorted(shownValue) && writtenPlaces(meant) === writtenPlaces(shownValue);
  return isAlike && digitsOf(meant).length > 3 ? [unsigned(shownValue)] : [];
}

/** The ways in which pages misread a number. A field is blamed only where it shows the result of one of them. */
export const MISREADINGS: Misreading[] = [
  // 9007199254740993 → 9007199254740992
  { name: "float", results: floatsOf, isSlight: true },
  // 12,5 → 12
  { name: "fractionCut", results: fractionCutOf, isSlight: true },
  // (500) → 500
  { name: "signLost", results: ({ meant }) => (meant.startsWith("-") ? [unsigned(meant)] : []) },
  // 12,5 → 125
  { name: "markDropped", results: ({ digits }) => [digitsOf(digits)] },
  // 1.234,56 → 1.23456
  { name: "markSwapped", results: ({ digits }) => [...readAt(digits, "."), ...readAt(digits, ",")] },
  // 1,234.56 → 1
  {
    name: "cutAtGroup",
    results: ({ digits, meant }) =>
      (digits.match(/^\d+/) ?? []).filter((start) => new Exact(start).lt(wholePartOf(meant))),
  },
  // 12.5 → 1.25, in a field that takes its last two digits for cents
  {
    name: "filledFromRight",
    results: ({ digits, shownValue }) =>
      writtenPlaces(shownValue) === 2 ? [new Exact(digitsOf(digits)).div(100).toFixed()] : [],
  },
  // 68.25 → 68.52
  { name: "digitsReordered", results: reorderingOf },
];
