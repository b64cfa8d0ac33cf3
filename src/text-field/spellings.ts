import type { Finding } from "./amount-advice";
import { expand } from "../engine/exact";
import { writtenPlaces } from "../engine/value";
import { lastMark, otherMark, readingsOf } from "./readings";

/** The field's decimal mark, as far as its answer to the text shows it. */
function markOf({ text, shown, held, kind }: Finding, pageMark: string): string {
  const [entered, kept] = [lastMark(text), lastMark(shown)];
  if (kept && held) return held.includes(".") ? kept : otherMark(kept);
  return entered && kind === "changed" ? otherMark(entered) : pageMark;
}

/** The texts that may give a field the value, the likeliest first. */
export function spellingsOf(value: string, finding: Finding, pageMark: string): string[] {
  const plain = expand(value);
  // With one more zero, `1.234` cannot be taken for a group, by the field or by our reading it back.
  const sure = readingsOf(plain).length > 1 ? `${plain}0` : plain;
  const mark = markOf(finding, pageMark);
  const spellings = [sure.replace(".", mark), sure.replace(".", otherMark(mark))];
  // A field that fills from the right, like a till, wants all of its places.
  const missing = writtenPlaces(finding.held ?? "") - writtenPlaces(plain);
  const withMark = plain.includes(".") ? plain.replace(".", mark) : plain + mark;
  if (missing > 0) spellings.push(withMark + "0".repeat(missing));
  return [...new Set(spellings)];
}
