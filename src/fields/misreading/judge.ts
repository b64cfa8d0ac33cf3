import { isSameNumber } from "../../engine/exact";
import type { TextFault } from "../../engine/fault";
import { isFloatDamage } from "../../engine/float";
import { compare, type Comparison, hasRightValue } from "./comparison";
import { judgeDraft } from "./drafts";
import { type EnteredText, isBlank } from "./entered-text";
import type { Facts } from "./facts";
import { findMisreading } from "./find-misreading";
import type { MisreadingName } from "./misreadings";
import { isRoundingOf, readShown, roundedLike } from "./readings";

/** A field that does not hold the number which was entered. */
export interface Mismatch {
  /** The last two are what became of a value that we wrote: its nearest cent or finer, or anything else. */
  cause: MisreadingName | "refused" | "joinedOrCut" | "offerRounded" | "offerChanged";
  /** The text as it was entered, and as the field shows it. */
  text: string;
  shown: string;
  /** The value entered, or both values of an ambiguous text. */
  meanings: string[];
  /** Why the text is no plain number, where the meanings are worked out. */
  fault?: TextFault;
  /** The value on show, where it is clear. */
  shownValue?: string;
}

/** What became of an entry. Only "misread" and "refused" get a warning. */
export type Outcome =
  | { name: "noNumber" | "keptAsEntered" | "notAnsweredYet" | "takenAsList" | "right" | "rounded" }
  | { name: "misread"; cause: MisreadingName; shownValue: string }
  | { name: "refused" }
  /** The field shows something else, as it does after a limit, a step or a mask. */
  | { name: "unexplained" };

/** A tag list leaves `501` of `500,501` in its field, which would pass for 500.501 rounded. */
const LAST_OF_LIST = /(?<=[1-9]\d*,)\d{3}$/;

/** Tag lists and masks empty themselves too, and a limit may bring a number back to zero or to what it was. */
function isRefusal({ text, notation, shown, shownValues, isUnchanged, facts }: Comparison): boolean {
  const isEmptied = shown.includes("NaN") || (isBlank(shown) && !/[\d_]/.test(shown));
  switch (notation) {
    case "digits":
      return text.length > 15 && /Infinity|∞|NaN/.test(shown);
    case "own":
      return isEmptied && facts.isAmount;
    case "other":
      if (shownValues.length > 0) return isUnchanged || isBlank(shown);
      return isEmptied && (facts.isAmount || facts.isNumeric);
  }
}

/** Without `mayBeRefusal`, a field that was emptied or put back does not count as having refused the number. */
export function outcomeOf(comparison: Comparison, mayBeRefusal: boolean): Outcome {
  const { text, texts, shown, meanings, likelyValues, isUnchanged } = comparison;
  if (meanings.length === 0) return { name: "noNumber" };
  if (texts.includes(shown)) return { name: "keptAsEntered" };
  if (isUnchanged && !mayBeRefusal) return { name: "notAnsweredYet" };
  if (shown === LAST_OF_LIST.exec(text)?.[0]) return { name: "takenAsList" };
  if (hasRightValue(comparison, likelyValues, isSameNumber)) return { name: "right" };
  const isRounded = hasRightValue(comparison, likelyValues, isRoundingOf);
  const misreading = findMisreading(comparison, isRounded);
  if (misreading) return { name: "misread", ...misreading };
  if (isRounded) return { name: "rounded" };
  return { name: mayBeRefusal && isRefusal(comparison) ? "refused" : "unexplained" };
}

/** Compares what was entered with the text that the field shows. */
export function judge(
  entered: EnteredText,
  shownText: string,
  facts: Facts,
  mayBeRefusal: boolean,
): Mismatch | undefined {
  const comparison = compare(entered, shownText, facts);
  const { text, shown, meanings, likelyValues } = comparison;
  if (meanings.length === 0 && facts.widget) return judgeDraft(comparison, facts.widget, entered.isTyped, mayBeRefusal);
  const outcome = outcomeOf(comparison, mayBeRefusal);
  if (outcome.name === "refused") return { cause: "refused", text, shown, meanings };
  if (outcome.name !== "misread") return undefined;
  const shownValue = likelyValues[1] ? undefined : outcome.shownValue;
  return { cause: outcome.cause, text, shown, meanings, shownValue };
}

/** A value that we wrote must arrive exactly, with its sign. */
export function judgeOffer(value: string, text: string, shownText: string): Mismatch | undefined {
  const shown = shownText.trim();
  const { values } = readShown(shown);
  if (value === "" ? isBlank(shown) : values.some((each) => isSameNumber(value, each))) return undefined;
  const mismatch = { text, shown, meanings: [value], shownValue: values[1] ? undefined : values[0] };
  if (values.some((each) => isFloatDamage(value, each))) return { ...mismatch, cause: "float" };
  const rounded = values.find(
    (each) => /\.\d\d/.test(each) && /[1-9]/.test(each) && value && isSameNumber(roundedLike(value, each), each),
  );
  if (rounded) return { ...mismatch, cause: "offerRounded", shownValue: rounded };
  return { ...mismatch, cause: shown ? "offerChanged" : "refused" };
}
