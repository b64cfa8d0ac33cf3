import { isTextField } from "../fields/kind";
import { mayBeWatched } from "../fields/purpose";

/** A text this short holds no long number, with one more digit either. */
const SHORT_TEXT = 11;

/** Recognises digits and Backspace that go on with an edit of a short text in a text field. They need only be recorded. */
export class DigitRun {
  #field?: HTMLInputElement;
  #mayRead?: boolean;
  #key?: string;

  /** True for the events of such a key. The first key of a run is handled in full, and any other event ends it. */
  continuesWith(event: Event, target: unknown): boolean {
    const { type } = event;
    if (type === "keydown") return this.#takesKey(event as KeyboardEvent, target);
    if (type.endsWith("input") && this.#key) return ((event as InputEvent).data ?? "Backspace") === this.#key;
    if (type !== "beforeinput" && type !== "input") this.#field = this.#key = undefined;
    return false;
  }

  #takesKey({ key, ctrlKey, altKey, metaKey, isComposing }: KeyboardEvent, target: unknown): boolean {
    const isPlain =
      ((key >= "0" && key <= "9") || key === "Backspace") && !(ctrlKey || altKey || metaKey || isComposing);
    const field = this.#field;
    this.#key = undefined;
    if (!isPlain || field !== target) {
      this.#field = isPlain && isTextField(target) ? target : undefined;
      this.#mayRead = undefined;
    } else if (field && (this.#mayRead ??= mayBeWatched(field)) && field.value.length < SHORT_TEXT) this.#key = key;
    return this.#key !== undefined;
  }
}
