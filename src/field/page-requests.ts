import { floatMisprint } from "../number/float";
import { ANY_NUMBER } from "../number/options";
import { step } from "../number/step";
import { isValue } from "../number/value";
import type { Question } from "../page/protocol";
import type { Field } from "./field";
import { isInFlight, write } from "./page-writes";
import { validityOf } from "./validity";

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
      if (field.value === "" && isInFlight(field.lastInput)) field.blankReadAt = performance.now();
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
