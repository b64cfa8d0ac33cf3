import { type Draft, readDraft } from "../number/assess";
import type { TextFault } from "../number/fault";
import { MAX_TEXT_LENGTH } from "../number/limits";
import { step } from "../number/step";
import { isValue } from "../number/value";
import type { Field } from "./field";

/** The write of our own that is under way, and whether the page is to hear of it. */
let writing: { field: Field; isHeard: boolean } | undefined;

export function isWriting(field: Field): boolean {
  return writing?.field === field;
}

/** Replaces the text through the browser's editor where it can, so that undo and trusted events stay the browser's. */
export function writeText(field: Field, text: string, isHeard: boolean, caretFromEnd = 0): void {
  const { input, lastInput } = field;
  const outer = writing;
  const isNew = input.value !== text;
  field.text = text;
  writing = { field, isHeard };
  try {
    if (isNew && field.isFocused) input.setSelectionRange(0, input.value.length);
    if (isNew && !(field.isFocused && document.execCommand(text ? "insertText" : "delete", false, text))) {
      input.value = text;
    }
  } finally {
    writing = outer;
  }
  const caret = Math.max(0, text.length - caretFromEnd);
  if (input.value === text && (input.selectionStart !== caret || input.selectionEnd !== caret)) {
    input.setSelectionRange(caret, caret);
  }
  field.publish();
  if (isHeard && field.lastInput === lastInput) fireInput(field);
}

function fireInput(field: Field): void {
  const { input } = field;
  field.lastInput = new InputEvent("input", { bubbles: true, composed: true, inputType: "insertReplacementText" });
  input.dispatchEvent(field.lastInput);
}

function beginEdit(field: Field, text: string): void {
  // Digits typed after a rounded number do not mend it.
  if (field.loss && !text.startsWith(field.plainText(field.loss.held))) field.loss = undefined;
  if (field.refusal?.limit) field.refusal = undefined;
  field.interpretation = field.displaced = undefined;
  field.isTouched = true;
}

function draftOfValue(value: string): Draft {
  return { reading: { value }, isSum: false, isOpen: false };
}

/** Ends the typing, and writes the given draft plain where it could be read. */
function settle(field: Field, text: string, draft: Draft, isHeard: boolean, caretFromEnd: number): void {
  field.isTyping = false;
  field.interpretation = { text, draft };
  const settled = draft.reading.fault ? text : field.plainText();
  if (isHeard || settled !== field.text) writeText(field, settled, isHeard, caretFromEnd);
}

/** Replaces the whole text for the user and commits it, as a paste does. */
export function enterText(
  field: Field,
  text: string,
  caretFromEnd = 0,
  draft: Draft = readDraft(text, field.rule),
): void {
  beginEdit(field, "");
  field.refusal = undefined;
  field.give(draft);
  settle(field, text, draft, true, caretFromEnd);
}

/** Enters a value for the user, as a step or an offer does. */
export function enterValue(field: Field, value: string): void {
  enterText(field, field.plainText(value), 0, draftOfValue(value));
}

/** Reads a text that the user has edited, and gives it to the page unless its reading may still change. */
export function takeText(field: Field, text: string, draft: Draft = readDraft(text, field.rule)): void {
  beginEdit(field, text);
  field.text = text;
  field.isTyping = true;
  if (draft.isOpen) field.draft = draft;
  else field.give(draft);
}

/** Handles the browser's `input` event. */
export function hearInput(field: Field, event: InputEvent): void {
  const { input } = field;
  if (!isWriting(field)) {
    field.isComposing = event.isComposing;
    // A suggestion is spelled by the page, not by the user.
    const isSuggestion =
      /^(?:insertReplacementText)?$/.test(event.inputType ?? "") && isValue(input.value) && input.list !== null;
    takeText(field, input.value, isSuggestion ? draftOfValue(input.value) : undefined);
  }
  if (isWriting(field) ? writing?.isHeard : !field.isHeld) field.lastInput = event;
  else event.stopImmediatePropagation();
  field.publish();
}

/** Gives the page the reading of what was typed, however open it still is. */
export function commit(field: Field): void {
  const { draft, isHeld } = field;
  if (field.isComposing) return;
  field.refusal = field.displaced = undefined;
  if (draft && field.isTyping) {
    if (isHeld) field.give(draft);
    settle(field, field.text, draft, isHeld, 0);
  }
  field.publish();
}

/** Gives the page the reading of held text, and leaves the text for the user to go on with. */
export function handOver(field: Field): void {
  const { draft } = field;
  if (!draft || !field.isHeld || (draft.isSum && draft.reading.fault)) return;
  field.give(draft);
  field.publish();
  fireInput(field);
}

export function refuse(field: Field, limit: TextFault = { cause: "tooLong" }): void {
  field.refusal = { limit };
  field.publish();
}

/** Fires `change` where the page has not yet had one for this value. */
export function reportChange(field: Field): void {
  if (field.reportedValue === field.value) return;
  field.reportedValue = field.value;
  field.lastChange = new Event("change", { bubbles: true });
  field.input.dispatchEvent(field.lastChange);
}

/** Moves the value by `count` steps, as an arrow does. */
export function stepBy(field: Field, count: number): void {
  commit(field);
  // A step would wipe out digits that could not be read.
  if (field.draft?.reading.fault && /\p{Nd}/u.test(field.text)) return;
  const next = step(field.value, count, field.constraints);
  if (next !== undefined && next.length > MAX_TEXT_LENGTH) refuse(field);
  else if (next !== undefined) enterValue(field, next);
}
