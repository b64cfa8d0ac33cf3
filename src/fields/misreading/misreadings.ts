import { Exact, expand } from "../../engine/exact";
import { printedFloat } from "../../engine/float";
import { digitsOf } from "../../engine/read/groups";
import { writtenPlaces } from "../../engine/value";
import { isRoundingOf, lastMark, readingsOf, unsigned } from "./readings";

/** The entered text and the field, as far as a misreading depends on them. */
export interface Case {
  text: string;
  /** The text from its first digit to its last, in ASCII digits, with the marks between them. */
  digits: string;
  meant: string;
  /** The number that the field shows. */
  shownValue: string;
  /** The decimal mark that the field has shown, if any, and that of its language. */
  fieldMark?: string;
  pageMark: string;
  declaresDecimals: boolean;
  isWidget: boolean;
  valueNow?: string;
}

export type MisreadingName =
  | "float"
  | "fractionCut"
  | "roundedToZero"
  | "signLost"
  | "markDropped"
  | "markSwapped"
  | "cutAtGroup"
  | "filledFromRight"
  | "digitsReordered"
  | "magnitudeDropped"
  | "scaled"
  | "digitLost";

export interface Misreading {
  name: MisreadingName;
  /** What a page that misreads in this way would have made of the text, without its sign. */
  results: (entered: Case) => string[];
  /** When it can happen: always, to a text with marks or signs, or where a field for amounts shows a new bare number. */
  needs: "nothing" | "marks" | "newAmount";
  /** How the result must be on show: perhaps rounded, or exactly. A slight one looks like rounding, and must be exact too. */
  match: "rounded" | "exact" | "slight";
}

const wholePartOf = (value: string): string => new Exact(value).abs().trunc().toFixed();

/** Reads the first `mark` as the decimal one, and drops every other. */
function readAt(digits: string, mark: string): string[] {
  const at = digits.indexOf(mark);
  return at < 0 ? [] : [`0${digitsOf(digits.slice(0, at))}.${digitsOf(digits.slice(at))}`];
}

/**
 * From 22 digits on a float prints with an exponent, and the next key makes almost anything of that. Only the first
 * digits stay. Outside a widget, a field that just stops taking digits is a mask.
 */
function hasLostLastDigits(meant: string, shownValue: string, isWidget: boolean): boolean {
  const [whole, shown] = [wholePartOf(meant), digitsOf(shownValue.replace(/e.*/i, ""))];
  const isSameStart = whole.length > 15 && shown.startsWith(whole.slice(0, isWidget ? 10 : 14));
  return isSameStart && !isRoundingOf(unsigned(meant), unsigned(shownValue)) && (isWidget || !whole.startsWith(shown));
}

/** A page rounds in one of three ways: once, with `toFixed`, or after each key. A short number on show is ordinary rounding. */
function floatsOf({ meant, shownValue, isWidget }: Case): string[] {
  if (hasLostLastDigits(meant, shownValue, isWidget)) return [unsigned(shownValue)];
  if (!/\d{15}|e/i.test(shownValue.replace(".", "")) || !Number.isFinite(Number(meant))) return [];
  const value = unsigned(meant);
  const padded = Number(value).toFixed(Math.min(100, writtenPlaces(shownValue)));
  const keyByKey = [...value].reduce((text, key) =>
    text.length < 15 || key === "." ? text + key : printedFloat(text + key),
  );
  // Some widgets stop at the largest whole number that a float holds safely.
  const capped = String(Math.min(Number(value), Number.MAX_SAFE_INTEGER));
  return [printedFloat(value), padded, keyByKey, capped].filter((each) => Number.isFinite(Number(each)));
}

/** A field for whole numbers may drop a fraction. So may a limit or a step, in a field that understands the mark. */
function fractionCutOf({ digits, meant, shownValue, fieldMark, pageMark, declaresDecimals, isWidget }: Case): string[] {
  const mark = lastMark(digits);
  const whole = wholePartOf(meant);
  if (!(declaresDecimals || isWidget || fieldMark) || mark === fieldMark) return [];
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

/** Rounding that leaves nothing. Below zero, only a tiny number is sure not to have met a limit. */
function zeroOf({ meant, isWidget, valueNow }: Case): string[] {
  const number = new Exact(meant);
  return isWidget && !Number(valueNow) && !number.isZero() && number.gt("-0.005") && number.lt(1) ? ["0"] : [];
}

/** A mask that puts the caret back in the wrong place keeps every digit, in another order. */
function reorderingOf({ meant, shownValue }: Case): string[] {
  const sorted = (value: string): string => [...digitsOf(value)].sort().join("");
  const isAlike = sorted(meant) === sorted(shownValue) && writtenPlaces(meant) === writtenPlaces(shownValue);
  return isAlike && digitsOf(meant).length > 3 ? [unsigned(shownValue)] : [];
}

/** The digits from the first to the last that is not zero. */
const coreOf = (value: string): string => digitsOf(new Exact(value).toFixed()).replace(/^0+|0+$/g, "");

/** The number before a letter that multiplies it. */
function bareNumberOf({ text, digits }: Case): string[] {
  return /\d ?\p{L}/u.test(text) ? readingsOf(digits) : [];
}

/** The same digits at another power of ten, unless a limit or a field that fills from the right would give them too. */
function scalingOf({ text, meant, shownValue }: Case): string[] {
  const [size, shownSize] = [new Exact(meant).abs(), new Exact(shownValue).abs()];
  if (coreOf(meant) !== coreOf(shownValue) || size.eq(shownSize)) return [];
  // A limit is a round number: 1000 → 100, 120 → 12, 5 → 50, 25 → 250. But none makes 5000 of `5 kr`.
  const isLikeLeast = /^\d\d$/.test(text) && shownSize.eq(size.times(10));
  const isLikeLimit = coreOf(meant).length === 1 || isLikeLeast || (shownSize.lt(size) && shownSize.isInteger());
  const isLetterTaken = /\d ?[kmb]/i.test(text) && shownSize.gte(size.times(1000));
  const isFilledFromRight =
    size.isInteger() && [2, writtenPlaces(shownValue)].some((places) => shownSize.times(`1e${places}`).eq(size));
  return (isLikeLimit && !isLetterTaken) || isFilledFromRight ? [] : [shownSize.toFixed()];
}

/** The number without one of its inner digits, unless a limit, a longest length or a step would give that too. */
function innerLossOf({ meant, shownValue }: Case): string[] {
  const size = new Exact(meant).abs();
  const shownSize = new Exact(shownValue).abs();
  const [plain, core] = [expand(unsigned(meant)), coreOf(shownValue)];
  const isLikeLimit =
    core.length < (shownSize.isInteger() ? 3 : 2) || /^9+$/.test(core) || plain.startsWith(shownSize.toFixed());
  // With a step of 0.5, 1.25 becomes 1.5.
  const isLikeStep =
    core.endsWith("5") &&
    size
      .minus(shownSize)
      .abs()
      .lte(`25e-${shownSize.decimalPlaces() + 1}`);
  if (isLikeLimit || isLikeStep) return [];
  const first = plain.search(/[1-9]/);
  return [...plain.matchAll(/\d(?!$)/g)]
    .filter(({ index }) => index !== first)
    .map(({ index }) => plain.slice(0, index) + plain.slice(index + 1));
}

/** The ways in which pages misread a number. A field is blamed only where it shows the result of one of them. */
export const MISREADINGS: Misreading[] = [
  // 9007199254740993 → 9007199254740992
  { name: "float", needs: "nothing", match: "slight", results: floatsOf },
  // 12,5 → 12
  { name: "fractionCut", needs: "marks", match: "slight", results: fractionCutOf },
  // 0.0004 → 0
  { name: "roundedToZero", needs: "nothing", match: "slight", results: zeroOf },
  // (500) → 500
  {
    name: "signLost",
    needs: "marks",
    match: "rounded",
    results: ({ meant }) => (meant.startsWith("-") ? [unsigned(meant)] : []),
  },
  // 12,5 → 125, and 4e6 → 46
  { name: "markDropped", needs: "marks", match: "rounded", results: ({ digits }) => [digitsOf(digits)] },
  // 1.5k → 1.5
  { name: "magnitudeDropped", needs: "marks", match: "exact", results: bareNumberOf },
  // 1.234,56 → 1.23456
  {
    name: "markSwapped",
    needs: "marks",
    match: "rounded",
    results: ({ digits }) => [...readAt(digits, "."), ...readAt(digits, ",")],
  },
  // 1,234.56 → 1
  {
    name: "cutAtGroup",
    needs: "marks",
    match: "rounded",
    results: ({ digits, meant }) =>
      (digits.match(/^\d+/) ?? []).filter((start) => new Exact(start).lt(wholePartOf(meant))),
  },
  // 12.5 → 1.25, in a field that takes its last two digits for cents
  {
    name: "filledFromRight",
    needs: "marks",
    match: "rounded",
    results: ({ digits, shownValue }) =>
      writtenPlaces(shownValue) === 2 ? [new Exact(digitsOf(digits)).div(100).toFixed()] : [],
  },
  // 68.25 → 68.52
  { name: "digitsReordered", needs: "marks", match: "rounded", results: reorderingOf },
  // 250 kr → 250000
  { name: "scaled", needs: "newAmount", match: "exact", results: scalingOf },
  // 8.05 → 8.5
  { name: "digitLost", needs: "newAmount", match: "exact", results: innerLossOf },
];
