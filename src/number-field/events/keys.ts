import type { EditAdviser } from "../hints/edit-adviser";
import { pressDigitKey } from "../digit-step/digit-keys";
import { draftOf, isTyping, mayBrowserOmitChange } from "../edit/state";
import type { Field } from "../element/field";
import { isShortcut } from "../../platform/keys";
import { suppressEnter } from "../../platform/suppress";
import { afterPage } from "./after-page";
import { stepAndReport } from "./steps";
import { letterOf, replaceUndo, historyActionOf } from "./undo";
import { announceStep } from "../../hint/announce";

/** Modifiers are pressed on the way to a character, and a phone's keyboard names none of its keys. */
const MODIFIER_OR_UNNAMED_KEY = /^(?:Shift|Control|Alt|AltGraph|Meta|\w+Lock|Dead|Compose|Process|Unidentified)$/;
const EDITING_KEY = /^(?:Arrow(?:Left|Right)|Home|End|Backspace|Delete|Insert)$/;

/** True for a key that edits or moves the caret. Any other may be the page's shortcut for saving. */
function editsOrMoves(event: KeyboardEvent): boolean {
  const { key, altKey } = event;
  if ([...key].length > 1) return MODIFIER_OR_UNNAMED_KEY.test(key) || (!altKey && EDITING_KEY.test(key));
  return !isShortcut(event) || (!altKey && !event.shiftKey && /^[acvx]$/.test(letterOf(event)));
}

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
  field.apply({ name: "committed" });
  if (isOpenSum) {
    suppressEnter(event);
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
  if (event.isComposing) return;
  const historyAction = historyActionOf(event);
  if (event.key === "ArrowUp" || event.key === "ArrowDown") pressArrow(field, event);
  else if (event.key === "Tab") adviser.whileLeaving(() => field.apply({ name: "committed" }));
  else if (event.key === "Enter") pressEnter(field, event, adviser);
  else if (historyAction) replaceUndo(field, event, historyAction);
  else if (isTyping(field.edit) && !editsOrMoves(event)) field.apply({ name: "flushed", to: "page" });
  if (event.key === "Escape") field.eventsUnderWay.begin("escape", event);
}
