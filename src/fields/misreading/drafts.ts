import { assess, readDraft } from "../../engine/assess";
import type { Constraints } from "../../engine/constraints";
import { isSameNumber } from "../../engine/exact";
import { digitsOf } from "../../engine/read/groups";
import type { Comparison } from "./comparison";
import { isBlank } from "./entered-text";
import type { Mismatch } from "./judge";
import { isRoundingOf } from "./readings";

// What a widget made of a text that is no plain number: a sum, a measure, a time or cells.

/** A time is worth a warning even with nothing to offer. A date or a phone number is the page's business. */
const TIME = /^\d+:\d\d(?::\d\d)?$/;

/** True where the number on show has the text's digits, or the first of them: `7:30` → 730 or 7. */
function isJoinedOrCut(text: string, shownValue: string): boolean {
  const significant = (digits: string): string => digitsOf(digits).replace(/^0+/, "");
  return significant(text).startsWith(significant(shownValue).replace(/0+$/, ""));
}

export function judgeDraft(
  comparison: Comparison,
  constraints: Constraints,
  isTyped: boolean,
  mayBeRefusal: boolean,
): Mismatch | undefined {
  const { text, texts, shown, shownValues, likelyValues, likelyMark, isUnchanged, facts } = comparison;
  const isMarkInDoubt = facts.user.isMarkInDoubt || likelyMark !== facts.user.decimalSeparator;
  const draft = readDraft(text, { ...facts.user, isMarkInDoubt });
  const { value, fault } = draft.reading;
  const candidates = value ? [value] : (fault?.candidates ?? []);
  const areCells = fault?.cause === "severalValues";
  // A typed formula is recorded only where the widget has dropped its `=`.
  const isDroppedFormula = isTyped && text.startsWith("=");
  // A field that keeps the text may understand it.
  if (!areCells && (texts.includes(shown) || (candidates.length === 0 && !TIME.test(text) && !isDroppedFormula))) {
    return undefined;
  }

  const holds = (isMatch: (candidate: string, shownValue: string) => boolean): boolean =>
    candidates.some((candidate) => shownValues.some((each) => isMatch(candidate, each)));
  if (holds((meant, each) => isSameNumber(meant, each) || (each.includes(".") && isRoundingOf(meant, each)))) {
    return undefined;
  }
  const mismatch = { text, shown, fault, meanings: fault ? assess(draft, constraints)!.offers : candidates };
  const joined = {
    ...mismatch,
    cause: "joinedOrCut",
    shownValue: likelyValues[1] ? undefined : likelyValues[0],
  } as const;
  // A page may refuse cells, or share them out among its fields.
  if (areCells) return isUnchanged || isBlank(shown) || facts.hasSharedOut?.(text.split("\t")) ? undefined : joined;
  if (isUnchanged || (shownValues.length === 0 && (isBlank(shown) || shown.includes("NaN")))) {
    return mayBeRefusal ? { ...mismatch, cause: "refused" } : undefined;
  }
  // A limit may have hidden the join: `7:30` → 730 → 24.
  const isFarOff = candidates.length > 0 && shownValues.length > 0 && !holds(isRoundingOf);
  return isFarOff || shownValues.some((each) => isJoinedOrCut(text, each)) ? joined : undefined;
}
