import type { Field } from "../element/field";
import { afterPage } from "./after-page";
import { isMac } from "../../platform/environment";

type HistoryAction = "undone" | "redone";

/** The Latin letter of a shortcut. On a layout with none, such as Russian, browsers go by the key's place. */
export function letterOf({ key, code }: KeyboardEvent): string {
  return /^[\p{ASCII}]+$/u.test(key) ? key.toLowerCase() : code.replace("Key", "").toLowerCase();
}

/** What the event asks of the history: by a shortcut, or by the browser's menu. */
export function historyActionOf(event: KeyboardEvent | InputEvent): HistoryAction | undefined {
  if ("inputType" in event) return ({ historyUndo: "undone", historyRedo: "redone" } as const)[event.inputType];
  if (event.altKey || !(isMac() ? event.metaKey : event.ctrlKey)) return undefined;
  const letter = letterOf(event);
  if (letter === "z") return event.shiftKey ? "redone" : "undone";
  return letter === "y" && !isMac() && !event.shiftKey ? "redone" : undefined;
}

/** Takes the place of the browser's undo or redo, whose history does not outlast a swap. */
export function replaceUndo(field: Field, event: Event, name: HistoryAction): void {
  // Chromium aims another field's undo at the last field that was edited.
  if (!field.isFocused) return event.preventDefault();
  afterPage(field, event, () => {
    // Where the page hid the event from us until it was over, the browser has sent `beforeinput` already.
    if (event.eventPhase === Event.NONE) return;
    event.preventDefault();
    if (field.isMutable) field.apply({ name });
  });
}
