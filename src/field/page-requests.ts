import { isSameNumber } from "../number/exact";
import { floatMisprint, isFloatDamage } from "../number/float";
import { ANY_NUMBER } from "../number/options";
import { step } from "../number/step";
import { isValue } from "../number/value";
import type { Question } from "../page/protocol";
import type { Field } from "./field";
import { validityOf } from "./validity";

const isInFlight = (event: Event | undefined): boolean => event !== undefined && event.eventPhase !== Event.NONE;

export function sanitise(text: string): string {
  return isValue(text) ? text : "";
}

/** True for a write that only hands back what the page has just read. */
function isEcho(field: Field, value: string): boolean {
  // A page that tidies the value on `change`, as with toFixed, means it to show.
  if (!field.draft || !field.isFocused || isInFlight(field.lastChange)) return false;
  if (value !== "") return isSameNumber(value, field.value);
  return field.value === "" && (field.isHeld || isInFlight(field.lastInput));
}

function write(field: Field, text: string): void {
  const value = sanitise(text);
  const { given, value: entered, loss } = field;
  field.isDirty = true;
  if (isEcho(field, value)) {
    if (field.reportedValue === entered) field.reportedValue = value;
    field.value = value;
    return;
  }
  field.takeFromPage(value);
  // The same number is still the user's, and still answers to the rule.
  if (given && isSameNumber(value, entered)) field.draft = field.given = given;
  if (given && isFloatDamage(entered, text)) field.loss = { entered, held: text };
  else if (loss && (text === loss.held || isSameNumber(value, entered))) field.loss = loss;
  field.showValue();
}

function noteFloatRead(field: Field): void {
  const held = field.given && floatMisprint(field.value);
  if (!held || field.loss?.entered === field.value) return;
  field.loss = { entered: field.value, held };
  field.publish();
}

function validityFlags(field: Field): string {
  const flags = [...validityOf(field).flags, ...(field.customMessage ? ["customError"] : [])];
  return flags.join(" ") || "valid";
}

/** Answers the facade for one field. Any script on the page may be asking, so nothing in the question is trusted. */
export function answer(field: Field, question: Question): string | boolean {
  switch (question.name) {
    case "valueAsNumber":
      noteFloatRead(field);
      return field.value;
    case "value":
      return field.value;
    case "validity":
      return validityFlags(field);
    case "validationMessage":
      return field.input.willValidate ? field.customMessage || validityOf(field).message : "";
    case "write":
      write(field, String(question.text));
      break;
    case "setCustomValidity":
      field.customMessage = String(question.text);
      break;
    case "step": {
      const next = step(field.value, Number(question.count) | 0, field.constraintsUnder(ANY_NUMBER));
      if (next !== undefined && isValue(next)) write(field, next);
      break;
    }
    default:
      return true;
  }
  field.publish();
  return true;
}
