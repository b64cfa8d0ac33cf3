import { isEdit, userActionOf } from "../../fields/user-action";
import { CODE_EDITOR } from "../../fields/editors";
import { textBoxOf } from "../../fields/kind";

/** Picks the events after which a text box must be read. Those of prose never come here. */
export class TextEdits {
  readonly #mayRead: (box: HTMLElement) => boolean;
  /** The element that the user is editing. It has no box where it may not be read. */
  #current?: { target: unknown; box?: HTMLElement };
  #isFirstKey = true;

  constructor(mayRead: (box: HTMLElement) => boolean) {
    this.#mayRead = mayRead;
  }

  /** The next edit is taken as a first one, and its box is checked anew. */
  reset(): void {
    this.#current = undefined;
    this.#isFirstKey = true;
  }

  boxToRead(event: Event, target: unknown): HTMLElement | undefined {
    const { type } = event;
    if (type === "focus" || type === "blur") this.reset();
    if (!this.#isDue(event, target)) return undefined;
    if (!this.#current || this.#current.target !== target) {
      const box = textBoxOf(target);
      this.#current = { target, box: box && this.#mayRead(box) ? box : undefined };
    }
    return this.#current.box;
  }

  /** Of typed keys only digits count, and the first in a code editor, since the page may have put a long number there. */
  #isDue(event: Event, target: unknown): boolean {
    const action = userActionOf(event);
    if (action !== "typed") return isEdit(action);
    const { key } = event as KeyboardEvent;
    const isFirstKey = this.#isFirstKey;
    this.#isFirstKey = false;
    return (key >= "0" && key <= "9") || (isFirstKey && Boolean((target as Partial<Element>).closest?.(CODE_EDITOR)));
  }
}
