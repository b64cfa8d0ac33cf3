import { CODE_EDITOR, codeLinesOf, textOfLines } from "../../fields/editors";

/** An editor may draw an edit in steps. It has finished once its elements have been still for this long. */
const STILL_MS = 30;
/** An edit that draws nothing within this time has changed nothing. */
const LONGEST_WAIT_MS = 500;

const codeOf = (editor: HTMLElement): string => textOfLines(codeLinesOf(editor));

/** The last edit in an editor, until the editor has drawn it. Editors cancel the browser's event and draw in their own time. */
export class UndrawnEdit {
  readonly #onDrawn: (editor: HTMLElement) => void;
  readonly #changes = new MutationObserver(() => {
    if (this.#oldCode === undefined || this.#oldCode !== codeOf(this.#editor as HTMLElement)) this.noteDrawing();
  });
  #editor?: HTMLElement;
  /** What a code editor showed before the edit. Its other elements, such as the cursor, may change sooner. */
  #oldCode?: string;
  #isDrawing = false;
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
    this.#oldCode = editor.matches(CODE_EDITOR) ? codeOf(editor) : undefined;
    this.#isDrawing = false;
    this.#changes.observe(editor, { subtree: true, childList: true, characterData: true });
    this.#finishIn(LONGEST_WAIT_MS);
  }

  /** The edit has begun to show. */
  noteDrawing(): void {
    this.#isDrawing = true;
    this.#finishIn(STILL_MS);
  }

  /** The press may save. Browsers handle it ahead of a timer that is due, so a busy page can hold the timer up for long. */
  notePress(): void {
    if (this.#editor && this.#isDrawing) this.finish();
  }

  finish(): void {
    const editor = this.#editor;
    this.#editor = this.#oldCode = undefined;
    this.#changes.disconnect();
    clearTimeout(this.#timer);
    if (editor) this.#onDrawn(editor);
  }

  #finishIn(delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.finish(), delay);
  }
}
