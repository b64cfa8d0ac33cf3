/** An edit reads this many of a text's numbers. The rest are read when they are needed, so that a large paste is quick. */
export const FIRST_NUMBERS = 50;

interface Readers {
  readBox(box: HTMLElement): void;
  readPaste(editor: HTMLElement, text: string): void;
}

/** The texts of which only the first numbers have been read. */
export class PartlyRead {
  readonly #readers: Readers;
  readonly #boxes = new Set<HTMLElement>();
  /** A code editor does not draw all of a paste, so its text is kept until all its numbers have been read. */
  #paste?: { editor: HTMLElement; text: string };

  constructor(readers: Readers) {
    this.#readers = readers;
  }

  get hasBox(): boolean {
    return this.#boxes.size > 0;
  }

  noteBox(box: HTMLElement, mayHaveMore: boolean): void {
    if (mayHaveMore) this.#boxes.add(box);
    else this.#boxes.delete(box);
  }

  notePaste(editor: HTMLElement, text: string): void {
    this.#paste = { editor, text };
  }

  finishPaste(): void {
    const paste = this.#paste;
    this.#paste = undefined;
    if (paste) this.#readers.readPaste(paste.editor, paste.text);
  }

  finish(): void {
    this.finishPaste();
    for (const box of this.#boxes) this.#readers.readBox(box);
  }
}
