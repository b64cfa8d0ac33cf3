import { expand } from "../engine/exact";
import { writtenPlaces } from "../engine/value";
import type { Mismatch } from "../fields/misreading/judge";
import { lastMark, otherMark, readingsOf } from "../fields/misreading/readings";

/** The field's decimal mark, as far as its answer to the text shows it. */
function markOf({ cause, text, shown, shownValue, fieldMark }: Mismatch, pageMark: string): string {
  if (fieldMark) return fieldMark;
  const [entered, kept] = [lastMark(text), lastMark(shown)];
  if (kept && shownValue) return shownValue.includes(".") ? kept : otherMark(kept);
  const isAtFault = !["refused", "signLost", "magnitudeDropped", "scaled", "digitLost"].includes(cause);
  return entered && isAtFault && !text.includes(otherMark(entered)) ? otherMark(entered) : pageMark;
}

/** The texts that may give a field the value, the likeliest first. */
export function spellingsOf(value: string, mismatch: Mismatch, pageMark: string): string[] {
  const plain = expand(value);
  // With one more zero, `1.234` cannot be taken for a group, by the field or by us when we read it back.
  const sure = readingsOf(plain).length > 1 ? `${plain}0` : plain;
  const mark = markOf(mismatch, pageMark);
  const spellings = [sure.replace(".", mark), sure.replace(".", otherMark(mark))];
  // A field that fills from the right wants all of its places.
  const missing = writtenPlaces(mismatch.shownValue ?? "") - writtenPlaces(plain);
  if (missing > 0) {
    const padded = (plain.includes(".") ? plain.replace(".", mark) : plain + mark) + "0".repeat(missing);
    spellings.splice(mismatch.cause === "filledFromRight" ? 0 : 2, 0, padded);
  }
  return [...new Set(spellings)];
}
