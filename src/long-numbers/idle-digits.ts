import { CODE_EDITOR, hasValue, MAX_TEXT_LENGTH, mayRead, transferredText } from "./text-boxes";
import { TextEdits } from "./text-edits";

/** Twelve digits with at most a separator between each two. */
const MANY_DIGITS = /\d(?:[.,'’ \u00a0\u202f]?\d){11}/;

/** Tells an idle frame when a text may have been given a long number, so that nothing else loads the engine. */
export class IdleDigits {
  readonly #edits = new TextEdits(mayRead);

  handle(event: Event, target: unknown): boolean {
    const box = this.#edits.boxToRead(event, target);
    if (!box || (hasValue(box) && event.type !== "input")) return false;

    const isTransfer = event.type === "paste" || event.type === "drop";
    // A code editor draws its text only after the key.
    if (!isTransfer && box.matches(CODE_EDITOR)) return true;
    if (hasValue(box) && (box as HTMLTextAreaElement).textLength > MAX_TEXT_LENGTH) return false;
    const text = hasValue(box) ? box.value : isTransfer ? transferredText(event) : box.textContent;
    return text !== null && text !== undefined && text.length <= MAX_TEXT_LENGTH && MANY_DIGITS.test(text);
  }
}
