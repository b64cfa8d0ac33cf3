import { isNumberField } from "../fields/kind";
import type { Targets } from "../fields/target";
import type { NumberFields } from "../number-field/number-fields";
import type { TextFields } from "../text-field/text-fields";

/** Puts the fields of both features behind the shared interface. */
export function targetsOf(numberFields: NumberFields, textFields: TextFields): Targets {
  return {
    numberTarget: (field) => (isNumberField(field) ? numberFields.targetFor(field) : textFields.numberTarget(field)),
    textTarget: (field) => textFields.textTarget(field),
    beginWrites: (fields) => numberFields.beginWrites(fields.filter(isNumberField)),
    endWrites: () => numberFields.endWrites(),
    forgetPaste: (field) => (isNumberField(field) ? numberFields : textFields).forgetPaste(field),
    pasteAsItIs: (...paste) => textFields.pasteAsItIs(...paste),
  };
}
