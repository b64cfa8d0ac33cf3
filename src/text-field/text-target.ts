import { readShown, showsSame } from "../fields/misreading/readings";
import type { Target, WriteResult } from "../fields/target";
import { type FieldEditor, letPageRender } from "./write/field-editor";

const lettersAndDigits = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

/** A text field or text area behind the shared interface. */
export class TextTarget implements Target {
  readonly #input: HTMLInputElement;
  readonly #editor: FieldEditor;

  constructor(input: HTMLInputElement, editor: FieldEditor) {
    this.#input = input;
    this.#editor = editor;
  }

  read(): string {
    return this.#input.value;
  }

  /** A page may change the letter case or the punctuation, unless that makes another number. */
  holds(text: string): boolean {
    const shown = this.read();
    const areNumbers = [text, shown].every((each) => readShown(each).values[0] && !readShown(each).hasUnit);
    return shown === text || (areNumbers ? showsSame(shown, text) : lettersAndDigits(shown) === lettersAndDigits(text));
  }

  async write(text: string): Promise<WriteResult> {
    this.#editor.replace(this.#input, text);
    await letPageRender();
    return this.holds(text) ? "kept" : "changed";
  }
}
