import { type Edit, isPending } from "../edit/state";
import type { Field } from "../element/field";

// What the hint's offers do to a field.

export function takeOffer(field: Field | undefined, value: string): void {
  field?.guard(() => {
    field.input.focus();
    field.apply({ name: "offerTaken", value });
  });
}

/** Puts lost digits back. The user may have typed on since they were offered, so it goes by the edit as it is now. */
export function restoreDigits(field: Field | undefined, offeredFor: Edit): void {
  field?.guard(() => {
    if (isPending(field.edit)) field.apply({ name: "committed" });
    // A field that was released meanwhile has forgotten its loss.
    const { loss } = !field.edit.loss && field.edit.value === offeredFor.value ? offeredFor : field.edit;
    if (loss) takeOffer(field, loss.entered);
  });
}
