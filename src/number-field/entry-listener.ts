import type { Draft } from "../engine/assess";
import type { Remedy } from "../hint/send-exact-offer";
import type { Field } from "./element/field";

/** Follows the user's numbers on their way to the server. */
export interface EntryListener {
  noteEntry(input: HTMLInputElement, value: string, meant?: string): void;
  notePageWrite(input: HTMLInputElement): void;
  noteRounding(): void;
  remedyFor(input: HTMLInputElement, onSwitched: () => void): Remedy | undefined;
}

/** Makes the function that tells the listener what has changed in a field, and each entry only once. */
export function reporterTo(listener: EntryListener): (field: Field) => void {
  const lastGiven = new WeakMap<HTMLInputElement, Draft>();
  const lastValue = new WeakMap<HTMLInputElement, string>();
  return ({ input, edit }) => {
    const { phase, value, loss } = edit;
    const isValueNew = value !== lastValue.get(input);
    lastValue.set(input, value);
    if (loss) listener.noteRounding();
    if (phase.given && phase.given !== lastGiven.get(input)) {
      lastGiven.set(input, phase.given);
      listener.noteEntry(input, phase.given.reading.value ?? value, loss?.entered);
    } else if (!phase.given && edit.history.future.length > 0 && lastGiven.delete(input)) {
      // An undo has gone back to the page's own value.
      listener.noteEntry(input, "");
    } else if (isValueNew) listener.notePageWrite(input);
  };
}
