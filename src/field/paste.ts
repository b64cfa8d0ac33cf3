import { readDraft } from "../number/assess";
import { MAX_TEXT_LENGTH } from "../number/limits";
import { isSum } from "../number/sum";
import { isValue } from "../number/value";
import { afterPage } from "./after-page";
import { commit, enterText, hearInput, refuse, takeText, writeText } from "./editing";
import type { Field } from "./field";

/** The text of the paste or drop that is under way, as it was before the browser turned its line breaks into spaces. */
let transferred = "";

/** A field cannot hold a line break, and a space would read as a group, so each becomes a tab. */
export function hearTransfer(data: DataTransfer | null): void {
  transferred = (data?.getData("text/plain") ?? "").trim().replace(/\r\n?|\n/g, "\t");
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
  const draft = readDraft(text, field.rule);
  const { fault } = draft.reading;
  // After a drop the text is in the field already, and stays there as any unreadable text does.
  const isPastLimit = fault?.cause === "exponentTooLarge" || fault?.cause === "sumTooDeep";
  if (isPastLimit && field.input.value === field.text) return refuse(field, fault);
  if (!isSum(before)) return enterText(field, text, after.length, draft);
  // An operand pasted into a sum does not end it.
  takeText(field, text, draft);
  writeText(field, text, false, after.length);
}

function isPlain(field: Field, text: string): boolean {
  return isValue(text) && field.plainText(text) === text;
}

/** Handles the `beforeinput` of a paste or drop. A drop, and a paste that is plain already, are left to the browser. */
export function hearBeforeTransfer(field: Field, event: InputEvent): void {
  const text = transferred;
  afterPage(field, event, () => {
    // Where the page hid the event from us until it was over, the browser has acted already.
    if (!field.isMutable || event.eventPhase === Event.NONE) return;
    const { before, after } = selectionOf(field);
    const isTooLong = wouldOverflow(field, text);
    if (
      !isTooLong &&
      (event.inputType === "insertFromDrop" || (event.data === text && isPlain(field, before + text + after)))
    ) {
      return;
    }
    event.preventDefault();
    if (isTooLong) refuse(field);
    else if (text !== "") insert(field, before, text, after);
  });
}

/** Commits text that the browser itself has dropped or pasted. */
export function settleTransfer(field: Field, event: InputEvent): void {
  const { input, text: old } = field;
  if (!transferred.includes("\t") && isPlain(field, input.value)) {
    hearInput(field, event);
    return commit(field);
  }
  event.stopImmediatePropagation();
  // What was dropped is left selected, and what was pasted is before the caret.
  const { before, after } = selectionOf(field);
  if (!transferred.includes("\t")) {
    return insert(field, before, input.value.slice(before.length, input.value.length - after.length), after);
  }
  insert(
    field,
    event.inputType === "insertFromDrop" ? before : old.slice(0, Math.max(0, old.length - after.length)),
    transferred,
    after,
  );
}
