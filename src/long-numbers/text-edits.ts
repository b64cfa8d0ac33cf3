import { CODE_EDITOR, textBoxOf } from "./text-boxes";

/** The fewest characters that a long number has. */
const SHORTEST_TEXT = 16;
const FEW_DIGITS = 4;

/** Picks the events after which a text box must be read. Letters make no number, so prose has nothing read. */
export class TextEdits {
  readonly #mayRead: (box: HTMLElement) => boolean;
  /** The element that the user is editing. It has no box where it may not be read. */
  #current?: { target: unknown; box?: HTMLElement };
  #isProseKey = false;
  #isFirstEdit = true;
  /** The digits so far, while the user has only typed on from a letter at the start of the text. */
  #digitsInProse?: number;

  constructor(mayRead: (box: HTMLElement) => boolean) {
    this.#mayRead = mayRead;
  }

  /** The next edit is taken as a first one, and its box is checked anew. */
  reset(): void {
    this.#current = undefined;
    this.#isFirstEdit = true;
    this.#digitsInProse = undefined;
  }

  boxToRead(event: Event, target: unknown): HTMLElement | undefined {
    const { type } = event;
    if (type === "focus" || type === "blur") this.reset();
    else if (type === "pointerdown") this.#digitsInProse = undefined;
    const isDue =
      type === "keydown"
        ? this.#isKeyDue(event as KeyboardEvent, target)
        : type === "input"
          ? this.#isInputDue(target)
          : type === "paste" || type === "drop";
    if (!isDue) return undefined;
    if (!this.#current || this.#current.target !== target) {
      const box = textBoxOf(target);
      this.#current = { target, box: box && this.#mayRead(box) ? box : undefined };
    }
    return this.#current.box;
  }

  #isKeyDue({ key = "", ctrlKey, metaKey }: KeyboardEvent, target: unknown): boolean {
    const isShortcut = ctrlKey || metaKey;
    this.#isProseKey = key.length === 1 && !isShortcut && (key === " " || key.toLowerCase() !== key.toUpperCase());
    if (this.#isFirstEdit && this.#isProseKey && (target as HTMLInputElement).selectionEnd === 0) {
      this.#digitsInProse = 0;
    } else if (isShortcut || (key.length !== 1 && key !== "Shift")) this.#digitsInProse = undefined;
    else if (!this.#isProseKey && this.#digitsInProse !== undefined && ++this.#digitsInProse < FEW_DIGITS) {
      this.#isProseKey = true;
      return false;
    }
    if (isShortcut) return "xyz".includes(key.toLowerCase());
    if (key.length !== 1) return key === "Backspace" || key === "Delete";
    // A code editor may fire no `input` at all.
    const isInCodeEditor =
      this.#isFirstEdit &&
      (target as Element).localName !== "input" &&
      (target as Partial<Element>).closest?.(CODE_EDITOR);
    if (isInCodeEditor) this.#isFirstEdit = false;
    return Boolean(isInCodeEditor) || (key >= "0" && key <= "9");
  }

  /** Any first edit of a longer text counts, since the page may have put a long number in it. */
  #isInputDue(target: unknown): boolean {
    const box = target as Partial<HTMLTextAreaElement>;
    const isFirstInText =
      this.#isFirstEdit && box.localName !== "input" && (box.textLength ?? Infinity) >= SHORTEST_TEXT;
    const isDue = !this.#isProseKey || isFirstInText;
    this.#isProseKey = this.#isFirstEdit = false;
    return isDue;
  }
}
