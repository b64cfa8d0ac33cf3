import type { Field } from "../element/field";
import { refit } from "../element/swap";
import { afterPage } from "./after-page";
import { isMac } from "../../platform/environment";
import { suppress } from "../../platform/suppress";

type HistoryAction = "undone" | "redone";

/** The Latin letter of a shortcut. On a layout with none, such as Russian, browsers go by the key's position. */
export function letterOf({ key, code }: KeyboardEvent): string {
  return /^[\p{ASCII}]+$/u.test(key) ? key.toLowerCase() : code.replace("Key", "").toLowerCase();
}

/** Whether the event asks for an undo or a redo, by a shortcut or from the browser's menu. */
export function historyActionOf(event: KeyboardEvent | InputEvent): HistoryAction | undefined {
  if ("inputType" in event) return ({ historyUndo: "undone", historyRedo: "redone" } as const)[event.inputType];
  if (event.altKey || !(isMac() ? event.metaKey : event.ctrlKey)) return undefined;
  const letter = letterOf(event);
  if (letter === "z") return event.shiftKey ? "redone" : "undone";
  return letter === "y" && !isMac() && !event.shiftKey ? "redone" : undefined;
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
