import { CODE_EDITOR, textBoxOf } from "./text-boxes";

/** True for an event after which a text may have a number that it did not have before. Letters make none. */
function mayMakeNumber(event: Event): boolean {
  if (event.type === "input") {
    const { data } = event as InputEvent;
    return data?.length !== 1 || data.toLowerCase() === data.toUpperCase();
  }
  const { type, key, ctrlKey, metaKey } = event as KeyboardEvent;
  return type !== "keydown" || /^(?:\d|Backspace|Delete)$/.test(key) || ((ctrlKey || metaKey) && /^[xyz]$/i.test(key));
}

/** Picks the events after which a text box must be read. Nothing is looked at in a box that may not be read. */
export class TextEdits {
  readonly #mayRead: (box: HTMLElement) => boolean;
  /** The element that the user is editing. It has no box where it may not be read. */
  #current?: { target: unknown; box?: HTMLElement; isEdited: boolean };

  constructor(mayRead: (box: HTMLElement) => boolean) {
    this.#mayRead = mayRead;
  }

  /** The next edit is taken as a first one, and its box is checked anew. */
  reset(): void {
    this.#current = undefined;
  }

  boxToRead(event: Event, target: unknown): HTMLElement | undefined {
    const { type } = event;
    if (type === "focus" || type === "blur") this.reset();
    if (type !== "input" && type !== "keydown" && type !== "paste" && type !== "drop") return undefined;
    if (!this.#current || this.#current.target !== target) {
      const box = textBoxOf(target);
      this.#current = { target, box: box && this.#mayRead(box) ? box : undefined, isEdited: false };
    }
    const current = this.#current;
    const { box } = current;
    if (!box) return undefined;
    // Any first edit counts, since the page may have put a long number in the text. A code editor may fire no `input`.
    const isFirst =
      !current.isEdited &&
      (type === "input" || ((event as KeyboardEvent).key?.length === 1 && box.matches(CODE_EDITOR)));
    current.isEdited ||= isFirst;
    return isFirst || mayMakeNumber(event) ? box : undefined;
  }
}
