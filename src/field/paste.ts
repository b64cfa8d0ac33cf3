import { MAX_TEXT_LENGTH } from "../number/limits";
import { isSum } from "../number/sum";
import { afterPage } from "./after-page";
import { enterText, refuseLength, takeText, writeText } from "./editing";
import type { Field } from "./field";

/** A field cannot hold a line break, and the space that the browser puts there would read as a group. */
function withTabsForLines(text: string): string {
  return text.trim().replace(/\r\n?|\n/g, "\t");
}

function selectionOf({ input }: Field): { before: string; after: string } {
  return { before: input.value.slice(0, input.selectionStart ?? 0), after: input.value.slice(input.selectionEnd ?? 0) };
}

/** True where `inserted` in place of the selection would pass the limit. */
export function wouldOverflow(field: Field, inserted: string): boolean {
  if (field.text.length + inserted.length <= MAX_TEXT_LENGTH) return false;
  const { before, after } = selectionOf(field);
  return before.length + inserted.length + after.length > MAX_TEXT_LENGTH;
}

function insert(field: Field, before: string, inserted: string, after: string): void {
  const text = before + inserted + after;
  if (!isSum(before)) return enterText(field, text, after.length);
  // An operand pasted into a sum does not end it.
  takeText(field, text);
  writeText(field, text, false, after.length);
}

export function hearPaste(field: Field, event: ClipboardEvent): void {
  const pasted = withTabsForLines(event.clipboardData?.getData("text/plain") ?? "");
  afterPage(field, event, () => {
    // Where the page hid the event from us until it was over, the browser has pasted already.
    if (!field.isMutable || event.eventPhase === Event.NONE) return;
    event.preventDefault();
    if (wouldOverflow(field, pasted)) return refuseLength(field);
    const { before, after } = selectionOf(field);
    if (pasted !== "") insert(field, before, pasted, after);
  });
}

let dropped: string | undefined;

/** Only the browser knows where a drop lands, so it inserts the text and `settleInsertion` takes over from there. */
export function hearDrop(field: Field, event: DragEvent): void {
  dropped = withTabsForLines(event.dataTransfer?.getData("text/plain") ?? "");
  if (field.text.length + dropped.length <= MAX_TEXT_LENGTH) return;
  afterPage(field, event, () => {
    event.preventDefault();
    refuseLength(field);
  });
}

/** Commits text that the browser itself has dropped or pasted. */
export function settleInsertion(field: Field, event: InputEvent): void {
  const { input, text: old } = field;
  event.stopImmediatePropagation();
  if (event.inputType === "insertFromDrop" && dropped?.includes("\t")) {
    // The browser leaves what it dropped selected.
    const start = input.selectionStart ?? 0;
    return insert(field, old.slice(0, start), dropped, old.slice(start));
  }
  const { before, after } = selectionOf(field);
  insert(field, before, input.value.slice(before.length, input.value.length - after.length), after);
}
