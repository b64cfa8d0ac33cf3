import type { Remedy } from "../hint/keep-digits-offer";
import type { Field } from "./element/field";
import type { Draft } from "../engine/assess";

/** Whoever follows the user's numbers on their way to the server. */
export interface EntryListener {
  noteEntry(input: HTMLInputElement, value: string, meant?: string): void;
  noteCleared(input: HTMLInputElement): void;
  noteRounding(): void;
  remedyFor(input: HTMLInputElement, onSwitched: () => void): Remedy | undefined;
}

/** Makes the function that tells the courier what has changed in a field, and each entry only once. */
export function reporterTo(listener: EntryListener): (field: Field) => void {
  const lastGiven = new WeakMap<HTMLInputElement, Draft>();
  return ({ input, edit }) => {
    const { phase, value, loss, history } = edit;
    if (loss) listener.noteRounding();
    if (phase.given === lastGiven.get(input)) return;
    if (phase.given) {
      lastGiven.set(input, phase.given);
      listener.noteEntry(input, phase.given.reading.value ?? "", loss?.entered);
    } else if (history.future.length > 0) {
      // An undo has gone back to the page's own value.
      lastGiven.delete(input);
      listener.noteEntry(input, "");
    } else if (phase.name === "page" && !phase.displaced && (Number(value) === 0 || !edit.isDirty)) {
      listener.noteCleared(input);
    }
  };
}
