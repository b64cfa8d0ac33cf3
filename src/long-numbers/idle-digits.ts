import { scanNumbers } from "./scan";
import { CODE_EDITOR, contentOf, hasValue, mayRead } from "./text-boxes";
import { TextEdits } from "./text-edits";

/** Twelve digits with at most a separator between each two. */
const GROUPED_DIGITS = /\d(?:[.,'’ \u00a0\u202f]?\d){11}/;

/** Tells an idle frame when a text may have been given a long number, so that nothing else loads the engine. */
export class IdleDigits {
  readonly #edits = new TextEdits(mayRead);

  handle(event: Event, target: unknown): boolean {
    const box = this.#edits.boxToRead(event, target);
    if (!box) return false;
    // An editor may cancel the event and draw the edit later, which only the rest of the script can follow.
    if (event.type !== "input")
      return !hasValue(box) && (event.type !== "keydown" || box.matches(CODE_EDITOR) || hasManyDigits(box));
    return box.matches(CODE_EDITOR) || hasManyDigits(box);
  }
}

function hasManyDigits(box: HTMLElement): boolean {
  const text = contentOf(box);
  let isFound = box.localName === "input" && GROUPED_DIGITS.test(text);
  scanNumbers(text, () => (isFound = true));
  return isFound;
}
