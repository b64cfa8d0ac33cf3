import type { Effect } from "../edit/actions";
import type { EventKind, EventsUnderWay } from "./events-under-way";

/** A right-to-left page would put digit groups that these marks separate in reverse order. */
const REORDERING_MARK = /\d[^\d.,e\u00a0\u202f]\d/;

/** Carries out an edit's effects on the element. */
export class Effects {
  readonly #input: HTMLInputElement;
  readonly #eventsUnderWay: EventsUnderWay;
  /** The element's text as we know it. */
  #text: string;
  #entering?: { firesInput: boolean };
  /** The browser's editor has changed the text, so its undo history has steps for this field. */
  wasEdited = false;

  constructor(input: HTMLInputElement, eventsUnderWay: EventsUnderWay) {
    this.#input = input;
    this.#eventsUnderWay = eventsUnderWay;
    this.#text = input.value;
  }

  get isFocused(): boolean {
    return (this.#input.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement === this.#input;
  }

  /** False where the text was changed without our knowledge. */
  get isTextOurs(): boolean {
    return this.#input.value === this.#text;
  }

  /** A write of our own is under way, so the browser's events are not the user's. */
  get isEntering(): boolean {
    return this.#entering !== undefined;
  }

  /** Records the text after an `input` event, and suppresses the event if it comes from a silent write of ours. */
  interceptInput(event: Event): void {
    this.#text = this.#input.value;
    this.wasEdited = true;
    if (this.#entering?.firesInput === false) event.stopImmediatePropagation();
    else this.#eventsUnderWay.begin("input", event);
  }

  perform(effect: Effect, isPlain: boolean, cause: Event | undefined): void {
    switch (effect.name) {
      case "show":
        return this.#show(isPlain ? effect.text : this.#isolated(effect.text), effect.caret);
      case "markDirty":
        return void (this.#input.value = this.#text);
      case "enter":
        return this.#enter(effect);
      case "fireInput":
        return this.#fireInput();
      case "fireInputLater":
        return queueMicrotask(() => this.#fireInput());
      case "fireChange":
        return this.#fire("change", new Event("change", { bubbles: true }));
      case "suppressEvent":
        return cause?.stopImmediatePropagation();
    }
  }

  #isolated(text: string): string {
    const wouldReorder = REORDERING_MARK.test(text) && getComputedStyle(this.#input).direction === "rtl";
    return wouldReorder ? `\u2066${text}\u2069` : text;
  }

  #show(text: string, caret: number | undefined): void {
    this.#text = text;
    if (this.#input.value !== text) this.#input.value = text;
    if (caret !== undefined) this.#input.setSelectionRange(caret, caret);
  }

  /** Goes through the browser's editor where it can, so that the page's `input` is a trusted one. */
  #enter({ text, firesInput, caretFromEnd }: Extract<Effect, { name: "enter" }>): void {
    const { isFocused } = this;
    const input = this.#input;
    const outer = this.#entering;
    const lastInput = this.#eventsUnderWay.lastInput;
    this.#text = text;
    this.#entering = { firesInput };
    try {
      if (input.value !== text) {
        if (isFocused) input.setSelectionRange(0, input.value.length);
        if (!(isFocused && document.execCommand(text ? "insertText" : "delete", false, text))) input.value = text;
      }
    } finally {
      this.#entering = outer;
    }
    const caret = Math.max(0, text.length - caretFromEnd);
    if (input.value === text && (input.selectionStart !== caret || input.selectionEnd !== caret)) {
      input.setSelectionRange(caret, caret);
    }
    if (firesInput && this.#eventsUnderWay.lastInput === lastInput) this.#fireInput();
  }

  #fireInput(): void {
    this.#fire("input", new InputEvent("input", { bubbles: true, composed: true, inputType: "insertReplacementText" }));
  }

  #fire(kind: EventKind, event: Event): void {
    this.#eventsUnderWay.begin(kind, event);
    this.#input.dispatchEvent(event);
  }
}
