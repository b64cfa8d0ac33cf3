import { isSameNumber } from "../../engine/exact";
import { announceStep } from "../../hint/announce";
import type { Field } from "../element/field";
import { afterPage } from "../events/after-page";
import { caretAfter } from "./caret-digit";
import { type ChosenDigit, digitBefore, writtenIn } from "./edit-digit";

/** The digit of the last step. A page that tidies `1.20` to `1.2` takes it out of the text, but the next step means it too. */
const lastStepped = new WeakMap<Field, ChosenDigit & { value: string }>();

function remember(field: Field, chosen: ChosenDigit): void {
  if (!lastStepped.has(field)) {
    const ended = new AbortController();
    const forget = (event: Event): void => {
      const { key, altKey } = event as KeyboardEvent;
      if (key === "Alt" || (altKey && /^Arrow(?:Up|Down)$/.test(key))) return;
      lastStepped.delete(field);
      ended.abort();
    };
    for (const type of ["keydown", "pointerdown", "blur"]) {
      addEventListener(type, forget, { capture: true, signal: ended.signal });
    }
  }
  lastStepped.set(field, { ...chosen, value: field.edit.value });
}

/** Handles the `keydown` of Alt+Up or Alt+Down. */
export function pressDigitKey(field: Field, event: KeyboardEvent): void {
  if (event.shiftKey || event.ctrlKey || event.metaKey) return;
  afterPage(field, event, () => {
    const { input } = field;
    const caret = input.selectionStart ?? 0;
    if (!field.isMutable || !field.isFocused || caret !== input.selectionEnd) return;
    field.catchUp();
    const before = field.edit;
    const last = lastStepped.get(field);
    const chosen = last && isSameNumber(last.value, before.value) ? last : digitBefore(caret, before, field);
    if (!chosen) return;
    // On a Mac these keys would move the caret to an end of the text.
    event.preventDefault();
    field.apply({ name: "digitStepped", ...chosen, count: event.key === "ArrowUp" ? 1 : -1 });
    if (field.edit === before) return;
    const { digit } = chosen;
    const stepped = writtenIn(field.edit, field);
    if (stepped) remember(field, { written: stepped, digit });
    field.apply({ name: "changeDue" });
    // A page that tidies the value on `change` has sent the caret to the end.
    const written = !field.isReleased && writtenIn(field.edit, field);
    const kept = written && caretAfter(field.edit.text, digit, written);
    if (kept && kept !== input.selectionStart) input.setSelectionRange(kept, kept);
    announceStep(input);
  });
}
