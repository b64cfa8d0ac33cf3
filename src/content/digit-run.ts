import { isTextField } from "../fields/kind";
import { mayBeWatched } from "../fields/purpose";

/** A text this short holds no long number, with one more digit either. */
const SHORT_TEXT = 11;

/** Recognises digits and Backspace that go on with an edit of a short text in a text field. They need only be recorded. */
export class DigitRun {
  #target?: unknown;
  #mayRead?: boolean;
  #key?: string;

  /** True for the events of such a key. The first key of a run is handled in full, and any other event ends it. */
  continuesWith(event: Event, target: unknown): boolean {
    const { type } = event;
    if (type === "keydown") return this.#takesKey(event as KeyboardEvent, target as HTMLInputElement);
    if (type.endsWith("input")) {
      return this.#key !== undefined && ((event as InputEvent).data ?? "Backspace") === this.#key;
    }
    this.#target = this.#key = undefined;
    return false;
  }

  #takesKey(event: KeyboardEvent, field: HTMLInputElement): boolean {
    const { key } = event;
    const isPlain = (key >= "0" && key <= "9") || key === "Backspace";
    this.#key = undefined;
    if (!isPlain || field !== this.#target) {
      this.#target = isPlain ? field : undefined;
      this.#mayRead = undefined;
      return false;
    }
    this.#mayRead ??= isTextField(field) && mayBeWatched(field);
    if (!this.#mayRead || event.ctrlKey || event.altKey || event.metaKey || event.isComposing) return false;
    if (field.value.length < SHORT_TEXT) this.#key = key;
    return this.#key !== undefined;
  }
}
