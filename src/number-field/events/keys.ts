import { maySave, userActionOf } from "../../fields/user-action";
import type { EditAdviser } from "../hints/edit-adviser";
import { pressDigitKey } from "../digit-step/digit-keys";
import { draftOf, isTyping, mayBrowserOmitChange } from "../edit/state";
import type { Field } from "../element/field";
import { suppressKey } from "../../platform/suppress";
import { afterPage } from "./after-page";
import { stepAndReport } from "./steps";
import { replaceUndo } from "./undo";
import { announceStep } from "../../hint/announce";

function pressArrow(field: Field, event: KeyboardEvent): void {
  // In a field with a list, the arrows belong to the suggestions.
  const hasSuggestions = Boolean(field.input.list?.options.length);
  if (event.altKey || hasSuggestions) {
    field.apply({ name: "flushed", to: "page" });
    // A page's own list of suggestions opens on Alt+Down.
    if (!hasSuggestions && field.input.role !== "combobox") pressDigitKey(field, event);
    return;
  }
  // A grid may save the value and move on.
  field.apply({ name: "committed" });
  afterPage(field, event, () => {
    if (!field.isMutable) return;
    event.preventDefault();
    stepAndReport(field, event.key === "ArrowUp" ? 1 : -1, event);
    announceStep(field.input);
  });
}

function pressEnter(field: Field, event: KeyboardEvent, adviser: EditAdviser<Field>): void {
  const isOpenSum = isTyping(field.edit) && draftOf(field.edit)?.isSum === true;
  const report = (): void => field.apply({ name: "changeDue" });
  adviser.recall();
  field.eventsUnderWay.forgetEdits();
  field.apply({ name: "committed" });
  if (isOpenSum) {
    suppressKey(event);
    if (!draftOf(field.edit)?.reading.fault) report();
  } else if (mayBrowserOmitChange(field.edit)) {
    // The browser's own `change` comes after `keypress`, which the page may prevent.
    const follow = (keypress: KeyboardEvent): void =>
      void (keypress.key === "Enter" && afterPage(field, keypress, report));
    afterPage(field, event, () => addEventListener("keypress", follow, { capture: true, once: true }));
  }
}

/** Handles the `keydown` of a key that may do more than edit. */
export function pressKey(field: Field, event: KeyboardEvent, adviser: EditAdviser<Field>): void {
  const action = userActionOf(event);
  if (action === "stepped") pressArrow(field, event);
  else if (action === "undone" || action === "redone") replaceUndo(field, event, action);
  else if (action === "committed" && event.key === "Enter") pressEnter(field, event, adviser);
  else if (action === "committed") adviser.whileLeaving(() => field.apply({ name: "committed" }));
  else if (maySave(action)) field.apply({ name: "flushed", to: "page" });
  if (action === "cancelled") field.eventsUnderWay.begin("escape", event);
}
