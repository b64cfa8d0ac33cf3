import { CODE_EDITOR, codeLinesOf, textOfLines } from "./text-boxes";

/** An editor has drawn an edit once its elements have been still for this long. */
const STILL_MS = 30;
/** An edit that draws nothing within this time has changed nothing. */
const LONGEST_WAIT_MS = 500;

/** The last edit in an editor, until the editor has drawn it. Editors cancel the browser's event and draw in their own time. */
export class UndrawnEdit {
  readonly #onDrawn: (editor: HTMLElement) => void;
  readonly #changes = new MutationObserver(() => {
    if (this.#oldCode === undefined || this.#hasNewCode()) this.#finishIn(STILL_MS);
  });
  #editor?: HTMLElement;
  /** What a code editor showed before the edit. Its other elements, such as the cursor, may change sooner. */
  #oldCode?: string;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(onDrawn: (editor: HTMLElement) => void) {
    this.#onDrawn = onDrawn;
  }

  get editor(): HTMLElement | undefined {
    return this.#editor;
  }

  begin(editor: HTMLElement): void {
    if (this.#editor !== editor) this.finish();
    this.#editor = editor;
    if (editor.matches(CODE_EDITOR)) this.#oldCode ??= textOfLines(codeLinesOf(editor));
    this.#changes.observe(editor, { subtree: true, childList: true, characterData: true });
    this.#finishIn(LONGEST_WAIT_MS);
  }

  /** The press may save. Browsers handle it ahead of a timer that is due, so a busy page can hold the timer up for long. */
  notePress(): void {
    if (this.#hasNewCode()) this.finish();
  }

  finish(): void {
    const editor = this.#editor;
    this.#editor = this.#oldCode = undefined;
    this.#changes.disconnect();
    clearTimeout(this.#timer);
    if (editor) this.#onDrawn(editor);
  }

  #hasNewCode(): boolean {
    return this.#oldCode !== undefined && this.#oldCode !== textOfLines(codeLinesOf(this.#editor as HTMLElement));
  }

  #finishIn(delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.finish(), delay);
  }
}
