import { isSameNumber } from "../../engine/exact";
import type { EnteredText } from "./entered-text";
import type { Facts } from "./facts";
import { meaningsOf, rightValuesOf } from "./meanings";
import { lastMark, readShown, unsigned } from "./readings";

/**
 * How the entered text is written. "digits" has no mark or sign, or is a code. "own" is the field's own notation,
 * which leaves little to misread. "other" is any other way to write a number.
 */
export type Notation = "digits" | "own" | "other";

/** An entry and the field's answer, each read as far as it can be. */
export interface Comparison {
  facts: Facts;
  text: string;
  /** The text, and the same with the zeros that stood around it, on which the user may have counted. */
  texts: string[];
  notation: Notation;
  meanings: string[];
  rightValues: string[];
  shown: string;
  /** The field shows what it did before the entry. */
  isUnchanged: boolean;
  /** What the text on show may mean, and those of these values that the field gives a reason to believe. */
  shownValues: string[];
  likelyValues: string[];
  hasUnit: boolean;
  /** The decimal mark that the field has shown, and that or its language's. */
  fieldMark?: string;
  likelyMark: string;
  /** The field declares an amount or decimals, or shows decimals or a currency. */
  isForAmounts: boolean;
}

/** A decimal or group mark, a minus, an exponent, or the `k` of a thousand or of a krona. */
const MARK_OR_SIGN = /[.,'’٫٬。、]\p{Nd}|^\P{Nd}*[-−‐-–ー]|\d[eE]|\d ?kr?$/u;
/** Phones, codes and dates have spaces, brackets, dashes and letters too, so these count only in a field for amounts. */
const OTHER_SIGN = /\D\d|\d\s?[-%\p{Sc}\p{L}]/u;
/** An IP address, a phone number, a code or date with a leading zero, or a reference such as `P-10234`. */
const LOOKS_LIKE_CODE = /^(?:\d+\.){3}\d+$|^\+|^0\d|^\p{L}+(?:\p{Pd}| - )/u;

function notationOf(text: string, shown: string, mark: string, isForAmounts: boolean, facts: Facts): Notation {
  const ascii = text.normalize("NFKC");
  // An input mask may put its own separator in a mark's place: `555.123` → `555 123`.
  if (!facts.isAmount && (LOOKS_LIKE_CODE.test(ascii) || shown === text.replaceAll(".", " "))) return "digits";
  if (!MARK_OR_SIGN.test(ascii) && !(isForAmounts && OTHER_SIGN.test(ascii))) return "digits";
  return /^-?\d*$/.test(text.replace(mark, "")) ? "own" : "other";
}

/** Chooses between the readings of a lone `1.234` on show, where the field gives a reason to. */
function likelyOf(values: string[], shown: string, meanings: string[], mark: string, facts: Facts): string[] {
  const [whole, decimal] = values;
  if (!whole || !decimal) return values;
  const stated = values.filter((value) => isSameNumber(value, facts.valueNow ?? ""));
  if (stated[0]) return stated;
  const isExactlyWhole = meanings.some((value) => isSameNumber(value, whole));
  return lastMark(shown) === mark && (facts.declaresDecimals || !isExactlyWhole) ? [decimal] : values;
}

export function compare(entered: EnteredText, shownText: string, facts: Facts): Comparison {
  const [text, shown] = [entered.text.trim(), shownText.trim()];
  const texts = [text, (entered.before + text + entered.after).trim()];
  const meanings = meaningsOf(text, facts);
  const { values: readings, hasUnit, mark } = readShown(shown);
  const fieldMark = mark ?? readShown(entered.original).mark ?? readShown(facts.placeholder).mark;
  const likelyMark = fieldMark ?? facts.pageMark;
  const isForAmounts = facts.isAmount || facts.declaresDecimals || fieldMark !== undefined || /\p{Sc}/u.test(shown);
  // A widget may take the `k` of `250 kr` for a thousand. A weight may be padded to three places, but a price is not.
  const isMultiplied =
    /\d ?[kmb]/i.test(text) &&
    readings[1]?.endsWith(".000") &&
    (lastMark(shown) !== likelyMark || (meanings[0] && !fieldMark));
  const values = isMultiplied && !facts.valueNow ? readings.slice(0, 1) : readings;
  return {
    facts,
    text,
    texts,
    notation: notationOf(text, shown, likelyMark, isForAmounts, facts),
    meanings,
    rightValues: texts.flatMap((each) => rightValuesOf(each, shown, facts)),
    shown,
    isUnchanged: shown === entered.previous.trim(),
    shownValues: values,
    likelyValues: likelyOf(values, shown, meanings, likelyMark, facts),
    hasUnit,
    fieldMark,
    likelyMark,
    isForAmounts,
  };
}

/** True where one of `values` matches what the page may rightly make of the text. A field for expenses may add its own minus. */
export function hasRightValue(
  { rightValues }: Comparison,
  values: string[],
  isMatch: (right: string, shown: string) => boolean,
): boolean {
  return rightValues.some((right) =>
    values.some((value) => isMatch(right, right.startsWith("-") ? value : unsigned(value))),
  );
}
