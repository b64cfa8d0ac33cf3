import { scanNumbers } from "../scan/scanner";
import { CODE_EDITOR } from "../../fields/editors";
import { contentOf } from "./content";
import { mayRead } from "../../fields/purpose";
import { hasValue } from "../../fields/kind";
import { TextEdits } from "./text-edits";

/** Twelve digits with at most a separator between each two. */
const GROUPED_DIGITS = /\d(?:[.,'’ \u00a0\u202f]?\d){11}/;

/** An editor that cancels the browser's event has made the edit itself within this time. */
const EDITED_MS = 50;

/** Tells an idle frame when a text may have been given a long number, so that nothing else loads the engine. */
export class IdleDigits {
  readonly #edits = new TextEdits(mayRead);

  readonly #onLateFind: (box: HTMLElement) => void;
  /** An editor's edit that has yet to be searched. */
  #pending?: { box: HTMLElement; timer: ReturnType<typeof setTimeout> };

  constructor(onLateFind: (box: HTMLElement) => void) {
    this.#onLateFind = onLateFind;
  }

  handle(event: Event, target: unknown): boolean {
    // The press may save, and browsers handle it ahead of a timer that is due.
    if ((event.type === "pointerdown" || event.type === "keydown") && this.#reportPending()) return true;
    const box = this.#edits.boxToRead(event, target);
    if (!box) return false;
    // Only the rest of the script can read a code editor.
    if (box.matches(CODE_EDITOR)) return true;
    if (event.type !== "input" && hasValue(box)) return false;
    this.#dropPending();
    if (event.type === "input") return hasManyDigits(box);
    this.#pending = { box, timer: setTimeout(() => this.#reportPending() || this.#dropPending(), EDITED_MS) };
    return false;
  }

  /** Returns whether the edit had many digits, and so was reported. */
  #reportPending(): boolean {
    const box = this.#pending?.box;
    if (!box || !hasManyDigits(box)) return false;
    this.#dropPending();
    this.#onLateFind(box);
    return true;
  }

  #dropPending(): void {
    clearTimeout(this.#pending?.timer);
    this.#pending = undefined;
  }
}

function hasManyDigits(box: HTMLElement): boolean {
  const text = contentOf(box);
  let isFound = box.localName === "input" && GROUPED_DIGITS.test(text);
  scanNumbers(text, () => (isFound = true));
  return isFound;
}
