import type { Field } from "../element/field";
import { refit } from "../element/swap";
import { afterPage } from "./after-page";
import { suppress } from "../../platform/suppress";

type HistoryAction = "undone" | "redone";

/** Whether a `beforeinput` asks for an undo or a redo, as it does from the browser's menu. */
export function historyActionOf({ inputType }: InputEvent): HistoryAction | undefined {
  return ({ historyUndo: "undone", historyRedo: "redone" } as const)[inputType];
}

/**
 * Chromium has one undo history for the whole page, so it may aim another control's undo at a swapped field.
 * A change of type takes the fields out of that history, and the undo then goes to the control that is next in it.
 */
export function passUndoOn(event: Event, name: HistoryAction, fields: Field[]): void {
  suppress(event);
  for (const field of fields) field.guard(() => field.catchUp());
  refit(fields.filter(({ isReleased, effects }) => !isReleased && effects.wasEdited));
  document.execCommand(name === "undone" ? "undo" : "redo");
}

/** Takes the place of the browser's undo or redo, whose history does not outlast a swap. */
export function replaceUndo(field: Field, event: Event, name: HistoryAction): void {
  afterPage(field, event, () => {
    // If the page stopped the event and we run after it, the browser has sent `beforeinput` already.
    if (event.eventPhase === Event.NONE) return;
    event.preventDefault();
    if (field.isMutable) field.apply({ name });
  });
}
