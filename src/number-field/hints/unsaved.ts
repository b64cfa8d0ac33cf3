import type { UnsavedField } from "../../fields/save-guard";
import { hasStoppedSave, hasUnreadableText } from "../edit/state";
import type { Field } from "../element/field";
import type { EditAdviser } from "./edit-adviser";

/** True for unreadable text, and for a number that the page has changed before the user could be told. */
function stopsSave(field: Field): boolean {
  return hasUnreadableText(field.edit) ? !hasStoppedSave(field.edit) : field.changedEntry()?.isDue === false;
}

export function unsavedAmong(fields: Field[], adviser: EditAdviser<Field>): UnsavedField[] {
  return fields.filter(stopsSave).map((field) => ({
    input: field.input,
    reveal: () =>
      field.guard(() => {
        field.catchUp();
        field.input.focus();
        adviser.recall();
        field.apply({ name: "compositionEnded" });
        field.apply({ name: "saveStopped" });
      }),
  }));
}
