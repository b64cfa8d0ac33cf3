import { isSameNumber } from "../number/exact";
import { isFloatDamage } from "../number/float";
import { isValue } from "../number/value";
import type { Field } from "./field";

/** How long a page with state of its own may take to write back what it read. */
const WRITE_BACK_MS = 300;

export const isInFlight = (event: Event | undefined): boolean => event !== undefined && event.eventPhase !== Event.NONE;

export function sanitise(text: string): string {
  return isValue(text) ? text : "";
}

/** True for a write that is the page's answer to the "" that it reads for unreadable text. That text must stay. */
function answersBlank(field: Field, value: string): boolean {
  const fault = field.given?.reading.fault;
  if (!fault) return false;
  // A native field can be unfinished too, and then a write replaces its text.
  if (fault.cause === "unfinished") return value === "" && isInFlight(field.lastInput);
  if ([field.lastInput, field.lastChange, field.lastLeave].some(isInFlight)) return true;
  return value === "" && field.isFocused && performance.now() - field.blankReadAt < WRITE_BACK_MS;
}

/** True for a write that only hands back what the page reads, in the middle of an edit. */
function isEcho(field: Field, value: string): boolean {
  // Once `change` has fired the edit is over, and a page that tidies the value with toFixed means it to show.
  const isUnderWay = field.isTyping || field.value !== field.reportedValue || isInFlight(field.lastInput);
  if (!field.draft || !field.isFocused || !isUnderWay) return false;
  return value === "" ? field.value === "" && field.isHeld : isSameNumber(value, field.value);
}

/** With state that settles later, React writes its old value and then the new one. The user's text comes back with that. */
function restoreDisplaced(field: Field, value: string): boolean {
  const { displaced, input } = field;
  if (!displaced || !field.isFocused || !isSameNumber(value, displaced.draft.reading.value ?? "")) return false;
  field.displaced = undefined;
  field.give(displaced.draft);
  field.value = value;
  field.isTyping = true;
  input.value = field.text = displaced.text;
  input.setSelectionRange(displaced.caret, displaced.caret);
  return true;
}

/** Takes a value that a script on the page has written. */
export function write(field: Field, text: string): void {
  const value = sanitise(text);
  const { given, value: entered, loss } = field;
  // A write of the same text still ends the hold that the `value` attribute has on the element.
  if (!field.isDirty) field.input.value = field.text;
  field.isDirty = true;
  // On Escape a page puts the old value back to cancel the edit.
  const isCancel = isInFlight(field.lastEscape);
  if (!isCancel && (answersBlank(field, value) || restoreDisplaced(field, value))) return;
  if (!isCancel && isEcho(field, value)) {
    if (field.reportedValue === entered) field.reportedValue = value;
    field.value = value;
    return;
  }
  if (given && field.isTyping && !field.isHeld && isInFlight(field.lastInput)) {
    field.displaced = { text: field.text, draft: given, caret: field.input.selectionStart ?? 0 };
  }
  field.takeFromPage(value);
  // The same number is still the user's, and still answers to the rule.
  if (given && isSameNumber(value, entered)) field.draft = field.given = given;
  if (given && isFloatDamage(entered, text)) field.loss = { entered, held: text };
  else if (loss && (text === loss.held || isSameNumber(value, entered))) field.loss = loss;
  field.showValue();
}
