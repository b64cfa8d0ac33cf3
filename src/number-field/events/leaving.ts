import type { EditAdviser } from "../hints/edit-adviser";
import type { Field } from "../element/field";
import { showPlain } from "../element/swap";

// How an edit ends: by the browser's `change`, and by leaving.

/** When the window loses focus the field keeps it, and the user may come back to finish `12.` or `=6*`. */
function finishEdit(field: Field, adviser: EditAdviser<Field>): void {
  field.apply({ name: "compositionEnded" });
  if (field.isFocused) field.apply({ name: "flushed", to: "window" });
  else adviser.whileLeaving(() => field.apply({ name: "committed" }));
}

export function passChange(field: Field, event: Event, adviser: EditAdviser<Field>): void {
  finishEdit(field, adviser);
  field.eventsUnderWay.begin("change", event);
  field.apply({ name: "browserChanged" }, event);
}

export function leave(field: Field, adviser: EditAdviser<Field>): void {
  finishEdit(field, adviser);
  field.apply({ name: "changeDue" });
  if (field.isFocused || field.isReleased) return;
  field.apply({ name: "left" });
  showPlain(field, false);
}
