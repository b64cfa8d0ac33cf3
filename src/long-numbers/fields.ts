import { inputsIn, isNumberField } from "../platform/dom";
import type { ResolvedRule, Switches } from "../settings/rule";
import { type FieldContent, FieldNumbers, type Rounding, withFloat } from "./field-numbers";
import { MOST_NUMBERS, numbersInText } from "./numbers-in-text";
import { FIRST_NUMBERS, PartlyRead } from "./partly-read";
import { type Reading, readTextBox } from "./read-field";
import { CODE_EDITOR, hasValue, mayRead, textBoxOf, transferredText } from "./text-boxes";
import { TypingState } from "./typing-state";
import { UndrawnEdit } from "./undrawn-edit";
import { asSent } from "./as-sent";
import { TextEdits } from "./text-edits";

/** What `Fields` needs to know of the frame. */
export interface FieldsHost {
  ruleFor(field: HTMLElement): ResolvedRule;
  switchesFor(field: HTMLElement): Switches;
  /** What the page reads from a number field. */
  readValue(input: HTMLInputElement): string;
  /** Called at each event that may edit the field. */
  onEdit(field: HTMLElement): void;
  /** Called once an edit's numbers are known. For an editor or a large text, that may be after the page has saved. */
  onEditRead(): void;
}

/** The field of any kind that an event's target belongs to. */
export function fieldOf(target: unknown): HTMLElement | undefined {
  return isNumberField(target) ? target : textBoxOf(target);
}

/** The document's number fields. Shadow roots are slow to find, so they are searched only where `near` is in one. */
export function numberFieldsAround(near: unknown): HTMLInputElement[] {
  if ((near as Partial<Node> | null)?.getRootNode?.() instanceof ShadowRoot) {
    return inputsIn(document).filter(isNumberField);
  }
  return [...document.querySelectorAll<HTMLInputElement>('input[type^="number" i]')];
}

/** Follows what is entered in every kind of field, and keeps `numbers` in line with it. */
export class Fields {
  readonly numbers = new FieldNumbers<HTMLElement>();
  readonly typing = new TypingState();
  readonly #host: FieldsHost;
  #readable = new WeakMap<HTMLElement, boolean>();
  readonly #undrawn = new UndrawnEdit((editor) => this.#readEdit(editor, FIRST_NUMBERS));
  readonly #edits = new TextEdits((box) => this.#mayRead(box));
  readonly #partlyRead = new PartlyRead({
    readBox: (box) => this.#readEdit(box),
    readPaste: (editor, text) => this.#mayRead(editor) && this.#add(editor, numbersInText(text).map(asSent)),
  });
  #hasHadFocus = false;
  readonly #overfull = new WeakSet<HTMLElement>();

  constructor(host: FieldsHost) {
    this.#host = host;
  }

  /** True where the field may hold a number that is not known here. */
  isUnsure(field: HTMLElement): boolean {
    return this.#overfull.has(field) || (this.#undrawn.editor === field && field.matches(CODE_EDITOR));
  }

  handle(event: Event, target: EventTarget | undefined): void {
    const { type } = event;
    this.typing.handle(event, target);
    if (type === "pointerdown" || type === "keydown") this.#undrawn.notePress();
    const box = this.#edits.boxToRead(event, target);
    if (type === "focus") return this.noteFocus(target);
    if (type === "pointerdown") return this.review();
    if (type === "reset") return this.#followReset(target);
    if (type === "keydown" || type === "paste" || type === "drop") this.#partlyRead.finishPaste();
    if (!box) {
      // The key may be the one that saves, after which the page may empty the box.
      if (type === "keydown" && this.#partlyRead.hasBox) this.review();
      return;
    }
    // The page may have emptied the box since the last edit.
    if (hasValue(box) && type !== "input") return void (this.numbers.in(box).length > 0 && this.review());
    this.#host.onEdit(box);
    if (hasValue(box)) return this.#readEdit(box, FIRST_NUMBERS);

    // An editor may cancel the event and make the edit itself, and it draws only a part of a long paste.
    const text = transferredText(event, box);
    const pasted = numbersInText(text, FIRST_NUMBERS);
    if (pasted.length === FIRST_NUMBERS) this.#partlyRead.notePaste(box, text);
    if (pasted.length > 0) this.#add(box, pasted.map(asSent));
    this.#undrawn.begin(box);
    if (type !== "input") return;
    if (!box.matches(CODE_EDITOR)) this.#undrawn.finish();
    // CodeMirror 6 lets the browser make the edit, and may then repeat it at other cursors or take it back.
    else if ((target as HTMLElement).isContentEditable) this.#undrawn.noteDrawing();
  }

  /** The page's own long values count once any field has had focus. */
  noteFocus(target: unknown): void {
    const field = fieldOf(target);
    if (!(this.#hasHadFocus ||= field !== undefined)) return;
    // A page may reuse a field for a secret.
    if (field) this.#readable.delete(field);
    this.review();
    for (const input of numberFieldsAround(target)) {
      const value = this.#host.readValue(input);
      if (value.length > 15 && this.#mayRead(input)) this.numbers.notePagesOwn(input, asSent(value));
    }
    // Only a received number can be replaced by an edit, and none is noted without `sendExact`.
    const isKept = field && this.#host.switchesFor(field).sendExact && this.#mayRead(field);
    if (isKept) this.numbers.beginVisit(field, this.#contentOf(field).numbers ?? this.#read(field).numbers);
  }

  /** The user edited a text box before the frame was set up. */
  noteMissedEdit(box: HTMLElement): void {
    if (!this.#mayRead(box)) return;
    this.#host.onEdit(box);
    this.#readEdit(box, FIRST_NUMBERS);
  }

  /** The user has edited a number field. `meant` differs from `value` where the page rounded the number as it was typed. */
  enterValue(input: HTMLInputElement, value: string, meant = value): void {
    const isShort = value.length < 13 && !/e/i.test(value);
    const numbers =
      meant !== value
        ? [{ digits: asSent(meant), float: String(Number(value)) }]
        : isShort
          ? []
          : this.numbers.meantBy(input, asSent(value));
    if (numbers.length + this.numbers.all.length > 0 && this.#mayRead(input)) this.numbers.enter(input, numbers, true);
    this.#host.onEdit(input);
    this.#host.onEditRead();
  }

  /** Looks at the fields again: Escape, a reset or the next record may have replaced a number. */
  review(): void {
    // Any other editor's text is in the document by the time the page acts on it.
    if (this.#undrawn.editor?.matches(CODE_EDITOR) === false) this.#undrawn.finish();
    this.#partlyRead.finish();
    if (this.numbers.all.length > 0) this.numbers.review(Date.now(), (field) => this.#contentOf(field));
  }

  /** The rules have changed. */
  refresh(): void {
    this.#readable = new WeakMap();
    this.#edits.reset();
    this.numbers.drop(({ field }) => !this.#mayRead(field));
  }

  /** A float that is the field's default is the page's own number again, and no longer the user's number rounded. */
  #followReset(form: unknown): void {
    this.numbers.drop(
      ({ field, float }) => hasValue(field) && field.form === form && String(parseFloat(field.defaultValue)) === float,
    );
  }

  #mayRead(field: HTMLElement): boolean {
    if (!this.#readable.has(field)) {
      const { enabled, watchText } = this.#host.switchesFor(field);
      this.#readable.set(field, enabled && (watchText || isNumberField(field)) && mayRead(field));
    }
    return this.#readable.get(field) === true;
  }

  #read(box: HTMLElement, most?: number): Reading {
    return readTextBox(box, () => this.#host.ruleFor(box), most);
  }

  #contentOf(field: HTMLElement): FieldContent {
    const state = {
      hasFocus: field.matches(":focus-within"),
      isTyping: fieldOf(this.typing.typingIn) === field,
      isCancelled: fieldOf(this.typing.escapedIn) === field,
    };
    if (!field.isConnected) return { ...state, isGone: true };
    if (isNumberField(field)) {
      const value = this.#host.readValue(field);
      // A page that has taken the number may put a zero or its default in its place.
      const isOwnFloat = this.numbers.in(field).some(({ float }) => float === String(Number(value)));
      const isGone = value === "" || (!isOwnFloat && (Number(value) === 0 || value === field.defaultValue));
      return { ...state, isGone, numbers: [value] };
    }
    if (this.#undrawn.editor === field) return { ...state, isGone: false };
    const { numbers, isEmpty, isPartial } = this.#read(field);
    // A short float is not among the numbers of a text, unless it is the whole text.
    const whole = numbers.length === 0 && field.localName === "input" ? [(field as HTMLInputElement).value] : numbers;
    return { ...state, isGone: isEmpty, numbers: isPartial ? undefined : whole };
  }

  #add(box: HTMLElement, digits: string[]): void {
    const added = digits.flatMap(withFloat);
    const floats = new Set(added.map(({ float }) => float));
    // What is out of view stays, unless a number in view has its float or goes on from its digits.
    const isReplaced = (old: Rounding): boolean =>
      floats.has(old.float) || (added.length < 100 && added.some((each) => each.digits.startsWith(old.digits)));
    this.#enter(box, [...this.numbers.in(box).filter((each) => !isReplaced(each)), ...added].slice(-MOST_NUMBERS));
  }

  #readEdit(box: HTMLElement, most?: number): void {
    const { numbers, isPartial } = this.#read(box, this.numbers.in(box).length > FIRST_NUMBERS ? undefined : most);
    this.#partlyRead.noteBox(box, numbers.length === most);
    if (isPartial) this.#add(box, numbers);
    else {
      this.#enter(box, numbers.flatMap(numbers.length === 1 ? (only) => this.numbers.meantBy(box, only) : withFloat));
    }
  }

  #enter(box: HTMLElement, numbers: Rounding[]): void {
    if (numbers.length >= MOST_NUMBERS) this.#overfull.add(box);
    else this.#overfull.delete(box);
    this.numbers.enter(box, numbers, hasValue(box) && box.value === numbers[0]?.digits);
    this.#host.onEditRead();
  }
}
