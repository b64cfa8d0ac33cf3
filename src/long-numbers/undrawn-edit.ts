/** An editor has drawn an edit once its elements have been still for this long. */
const STILL_MS = 30;
/** An edit that draws nothing within this time has changed nothing. */
const LONGEST_WAIT_MS = 500;

/** The last edit in an editor, until the editor has drawn it. Editors cancel the browser's event and draw in their own time. */
export class UndrawnEdit {
  readonly #onDrawn: (editor: HTMLElement) => void;
  readonly #changes = new MutationObserver(() => this.#finishIn(STILL_MS));
  #editor?: HTMLElement;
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
    this.#changes.observe(editor, { subtree: true, childList: true, characterData: true });
    this.#finishIn(LONGEST_WAIT_MS);
  }

  finish(): void {
    const editor = this.#editor;
    this.#editor = undefined;
    this.#changes.disconnect();
    clearTimeout(this.#timer);
    if (editor) this.#onDrawn(editor);
  }

  #finishIn(delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.finish(), delay);
  }
}
