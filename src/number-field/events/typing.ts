import type { Field } from "../element/field";
import { MAX_TEXT_LENGTH } from "../../engine/limits";
import { keepsWord, refusesKey } from "../../engine/typing";
import { isValue } from "../../engine/value";
import { afterPage } from "./after-page";

export function aroundSelection({
  value,
  selectionStart,
  selectionEnd,
}: HTMLInputElement): Record<"before" | "after", string> {
  return { before: value.slice(0, selectionStart ?? 0), after: value.slice(selectionEnd ?? 0) };
}

/** Refuses the event where `inserted` in place of the selection would pass the limit, and tells whether it did. */
export function refuseOverflow(field: Field, inserted: string, event: Event, cells?: string): boolean {
  if (field.edit.text.length + inserted.length <= MAX_TEXT_LENGTH) return false;
  const { before, after } = aroundSelection(field.input);
  if (before.length + inserted.length + after.length <= MAX_TEXT_LENGTH) return false;
  event.preventDefault();
  field.apply({ name: "refused", refusal: { limit: { cause: "tooLong" } }, cells });
  return true;
}

function replaceKey(field: Field, event: InputEvent, text: string): void {
  afterPage(field, event, () => {
    // If the page stopped the event and we run after it, the browser has typed the key already.
    if (!field.isMutable || event.eventPhase === Event.NONE) return;
    event.preventDefault();
    const { before, after } = aroundSelection(field.input);
    field.apply({ name: "keyReplaced", before: before + text, after });
  });
}

/** Handles the `beforeinput` of typed text. `keypadMark` is the character of the keypad's decimal key, if that was pressed. */
export function interceptTyping(field: Field, event: InputEvent, keypadMark: string | undefined): void {
  const { data } = event;
  if (event.inputType !== "insertText" || data === null || refuseOverflow(field, data, event)) return;
  const word = field.edit.refusal?.word ?? "";
  const { before } = aroundSelection(field.input);
  if (refusesKey(before, data, word !== "")) {
    event.preventDefault();
    field.apply({ name: "refused", refusal: { letter: data, word: word + data } });
  } else if (word && keepsWord(before, word, data)) {
    replaceKey(field, event, word + data);
  } else if (data === keypadMark && data !== field.rule.decimalSeparator) {
    replaceKey(field, event, field.rule.decimalSeparator);
  }
}

/** Handles the `input` of any edit that the browser made. */
export function takeTyping(field: Field, event: InputEvent): void {
  const { input, effects } = field;
  effects.interceptInput(event);
  if (effects.isEntering) return;
  const text = input.value;
  const isSuggestion =
    /^(?:insertReplacementText)?$/.test(event.inputType ?? "") && isValue(text) && input.list !== null;
  field.apply(
    {
      name: "typed",
      text,
      kind: event.inputType ?? "",
      caret: input.selectionEnd ?? 0,
      isComposing: event.isComposing,
      isSuggestion,
    },
    event,
  );
}
