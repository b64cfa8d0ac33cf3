import { announceStep } from "../../hint/announce";
import type { Field } from "../element/field";
import { afterPage } from "../events/after-page";
import { caretAfter, digitAt } from "./caret-digit";
import { writtenIn } from "./edit-digit";

/** Handles the `keydown` of Alt+Up or Alt+Down. */
export function pressDigitKey(field: Field, event: KeyboardEvent): void {
  if (event.shiftKey || event.ctrlKey || event.metaKey) return;
  afterPage(field, event, () => {
    const { input } = field;
    const caret = input.selectionStart ?? 0;
    if (!field.isMutable || !field.isFocused || caret !== input.selectionEnd) return;
    field.catchUp();
    const before = field.edit;
    const writtenBefore = writtenIn(before, field);
    const digit = writtenBefore && digitAt(before.text, caret, writtenBefore);
    if (!digit) return;
    // On a Mac these keys would move the caret to an end of the text.
    event.preventDefault();
    field.apply({ name: "digitStepped", caret, direction: event.key === "ArrowUp" ? 1 : -1 });
    if (field.edit === before) return;
    field.apply({ name: "changeDue" });
    // A page that tidies the value on `change` has sent the caret to the end.
    const written = !field.isReleased && writtenIn(field.edit, field);
    const kept = written && caretAfter(field.edit.text, digit, written);
    if (kept && kept !== input.selectionStart) input.setSelectionRange(kept, kept);
    announceStep(input);
  });
}
