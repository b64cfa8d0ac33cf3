import type { EditAdviser } from "../hints/edit-adviser";
import { isPending, isTyping } from "../edit/state";
import type { Field } from "../element/field";
import type { Registry } from "../element/registry";
import { suppress } from "../../platform/suppress";
import { afterPage } from "./after-page";

export function followReset(event: Event, registry: Registry): void {
  for (const field of registry.all.filter(({ input }) => input.form === event.target)) {
    field.guard(() => field.catchUp());
    field.pageChanges.expectReset(event);
    registry.releaseWhenIdle(field.input);
  }
}

/** When a script clicks a submit button, the browser validates before pending text is flushed. So validate again. */
export function interceptSubmit(event: SubmitEvent, registry: Registry): void {
  const form = event.target as HTMLFormElement;
  const fields = registry.all.filter(({ input }) => input.form === form);
  for (const field of fields) {
    field.guard(() => {
      field.catchUp();
      if (isPending(field.edit)) field.apply({ name: "flushed", to: "page" });
    });
  }
  const isUnchecked = form.matches("[novalidate]") || event.submitter?.hasAttribute("formnovalidate");
  const invalid = fields.find(({ input }) => input.willValidate && !input.validity.valid);
  if (isUnchecked || !invalid) return;
  suppress(event);
  invalid.input.reportValidity();
}

/** Handles `invalid`: the hint explains why the form was not submitted. */
export function explainInvalid(field: Field, event: Event, adviser: EditAdviser<Field>): void {
  const { input } = field;
  // Pages call checkValidity() on each key; a blocked submit comes after a commit.
  if (isTyping(field.edit) || !field.isFocused || !field.verdict()) return;
  adviser.recall();
  field.publish();
  // The browser's bubble would repeat the hint. It is left alone where it may have another control to show.
  const isOnlyInvalid = [...(input.form?.querySelectorAll(":invalid:not(fieldset)") ?? [])].every(
    (control) => control === input,
  );
  if (isOnlyInvalid && !field.customMessage) afterPage(field, event, () => event.preventDefault());
}
