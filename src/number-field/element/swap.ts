import { keepStyles } from "../styles/keep-styles";
import { SWAPPED_TYPE } from "../protocol";
import { caretAfterReformat, selectionOf } from "./caret";
import type { Field } from "./field";

// The changes of type and text that the user must not notice.

/** Turns number fields into text inputs, in one pass over the layout. Returns those that kept their size. */
export function swapTypes(fields: Field[], areResting: boolean): Field[] {
  let patched: Field[] = [];
  // Patching disables attributes that styles may depend on, so it happens between the measurements.
  const resized = keepStyles(
    fields.map(({ overrides }) => overrides),
    () => {
      patched = fields.filter(({ facade }) => facade.patch());
      for (const { input } of patched) input.setAttribute("type", SWAPPED_TYPE);
    },
    areResting,
  );
  return patched.filter(({ overrides }) => !resized.includes(overrides));
}

/** Makes the fields number fields for a moment, to measure them again when their style overrides are out of date. */
export function refit(fields: Field[]): void {
  const all = fields.map((field) => ({ field, text: field.input.value, selection: selectionOf(field.input) }));
  for (const { input, overrides, edit } of fields) {
    overrides.release();
    if (input.value !== edit.value) input.value = edit.value;
    input.type = "number";
  }
  keepStyles(
    fields.map(({ overrides }) => overrides),
    () => fields.forEach(({ input }) => input.setAttribute("type", SWAPPED_TYPE)),
  );
  for (const { field, text, selection } of all) {
    const { input } = field;
    if (input.value !== text) input.value = text;
    if (field.isFocused) input.setSelectionRange(...selection);
    // These changes were ours.
    field.pageChanges.take();
    field.publish();
  }
}

/** Switches between plain text and the format, with the caret kept at its digit and no event. */
export function showPlain(field: Field, isPlain: boolean): void {
  const { input, overrides } = field;
  if (field.edit.isPlain === isPlain) return;
  const from = input.value;
  const [start, end] = selectionOf(input);
  if (overrides.hasLostStyles || !overrides.isSpinMeasured) refit([field]);
  field.apply({ name: isPlain ? "editingBegan" : "editingEnded" });
  const moved = (index: number): number => caretAfterReformat(from, input.value, index, field.rule.decimalSeparator);
  if (!field.isReleased && input.value !== from) input.setSelectionRange(moved(start), moved(end));
}
