import { scanNumbers } from "./scan";
import { CODE_EDITOR, contentOf, hasValue, mayRead } from "./text-boxes";
import { TextEdits } from "./text-edits";

/** Twelve digits with at most a separator between each two. */
const GROUPED_DIGITS = /\d(?:[.,'’ \u00a0\u202f]?\d){11}/;

/** An editor that cancels the browser's event has made the edit itself within this time. */
const EDITED_MS = 50;

/** Tells an idle frame when a text may have been given a long number, so that nothing else loads the engine. */
export class IdleDigits {
  readonly #edits = new TextEdits(mayRead);

  readonly #onLateFind: (box: HTMLElement) => void;

  constructor(onLateFind: (box: HTMLElement) => void) {
    this.#onLateFind = onLateFind;
  }

  handle(event: Event, target: unknown): boolean {
    const box = this.#edits.boxToRead(event, target);
    if (!box) return false;
    // Only the rest of the script can read a code editor.
    if (box.matches(CODE_EDITOR)) return true;
    if (event.type === "input") return hasManyDigits(box);
    if (!hasValue(box)) setTimeout(() => hasManyDigits(box) && this.#onLateFind(box), EDITED_MS);
    return false;
  }
}

function hasManyDigits(box: HTMLElement): boolean {
  const text = contentOf(box);
  let isFound = box.localName === "input" && GROUPED_DIGITS.test(text);
  scanNumbers(text, () => (isFound = true));
  return isFound;
}
