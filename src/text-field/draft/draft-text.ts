import { request } from "../../platform/channel";
import { TO_PAGE } from "../../platform/protocol";
import type { DraftRequest } from "../page/drafts";

type Selection = [start: number | null, end: number | null];

const selectionOf = ({ selectionStart, selectionEnd }: HTMLInputElement): Selection => [selectionStart, selectionEnd];

let lastId = 0;

/** Shows a draft in a widget, in place of the page's own text, and puts that back. */
export class DraftText {
  isShown = false;
  readonly #input: HTMLInputElement;
  readonly #id = ++lastId;
  #selection: Selection;
  #pageText = "";
  #pageSelection: Selection = [0, 0];

  constructor(
    input: HTMLInputElement,
    public text: string,
    caret: number,
  ) {
    this.#input = input;
    this.#selection = [caret, caret];
  }

  /** What the field would show with no draft. */
  get pageText(): string {
    return this.isShown ? (this.#tell("textUnderDraft") ?? this.#pageText) : this.#input.value;
  }

  /** It also brings the draft back where a script has written past our accessor. */
  show(): void {
    const input = this.#input;
    if (this.isShown && input.value === this.text) return;
    this.isShown = true;
    this.#pageText = input.value;
    this.#pageSelection = selectionOf(input);
    this.#tell("beginDraft", input);
    this.#put(this.text, this.#selection);
  }

  /** The user has edited the draft. */
  followEdit(): void {
    this.text = this.#input.value;
    this.#selection = selectionOf(this.#input);
  }

  hide(): void {
    if (!this.isShown) return;
    this.isShown = false;
    const text = this.#tell("endDraft") ?? this.#pageText;
    if (this.#input.value !== this.text) return;
    this.#selection = selectionOf(this.#input);
    this.#put(text, this.#pageSelection);
  }

  /** The content script's `value` is the browser's own, which no script of the page notices. */
  #put(text: string, selection: Selection): void {
    this.#input.value = text;
    this.#input.setSelectionRange(...selection);
  }

  #tell(name: DraftRequest["name"], target?: EventTarget): string | undefined {
    const text = request(TO_PAGE, { name, draftId: this.#id }, target);
    return typeof text === "string" ? text : undefined;
  }
}
