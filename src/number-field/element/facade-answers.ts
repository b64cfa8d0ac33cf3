import { isPending } from "../edit/state";
import { ANY_NUMBER } from "../../engine/options";
import { step } from "../../engine/step";
import { isValue } from "../../engine/value";
import type { Question } from "../protocol";
import type { Field } from "./field";
import { constraintsOf } from "./limits";
import { validityOf } from "./validity";

function validityFlags(field: Field): string {
  const flags = [...validityOf(field).flags, ...(field.customMessage ? ["customError"] : [])];
  return flags.join(" ") || "valid";
}

/** Answers the facade for one field. Any script on the page may be asking, so nothing in the question is trusted. */
export function answer(field: Field, question: Question, duringPress: boolean): string | boolean {
  const { input, edit, eventsUnderWay } = field;
  const write = (text: string): void => {
    const facts = {
      ...eventsUnderWay.facts,
      duringPress,
      isFocused: field.isFocused,
      caret: input.selectionStart ?? 0,
    };
    field.apply({ name: "pageWrote", text, facts });
  };
  switch (question.name) {
    case "valueAsNumber":
    case "value":
      if (question.name === "valueAsNumber" && edit.phase.given) field.apply({ name: "readAsFloat" });
      eventsUnderWay.noteRead();
      return edit.value;
    case "validity":
      return validityFlags(field);
    case "validationMessage":
      return input.willValidate ? field.customMessage || validityOf(field).message : "";
    case "flush":
    case "flushQuietly":
      if (isPending(edit)) field.apply({ name: "flushed", to: question.name === "flush" ? "validation" : "formData" });
      break;
    case "write":
      write(String(question.text));
      break;
    case "setCustomValidity":
      field.setCustomMessage(String(question.text));
      break;
    case "step": {
      const value = step(edit.value, Number(question.count) | 0, constraintsOf(input, ANY_NUMBER));
      if (value !== undefined && isValue(value) && Number.isFinite(Number(value))) write(value);
    }
  }
  return true;
}
