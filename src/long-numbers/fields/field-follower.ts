import { printedFloat } from "../../engine/float";
import { isValue } from "../../engine/value";
import { plainTextOf } from "../../fields/clipboard/plain-text";
import { fieldOf, hasValue, isNumberField, textBoxOf } from "../../fields/kind";
import type { ResolvedRule, Switches } from "../../settings/rule";
import { asSent } from "../scan/as-sent";
import { MOST_NUMBERS, numbersInText } from "../scan/numbers-in-text";
import { CODE_EDITOR } from "../../fields/editors";
import { FieldIds } from "./field-ids";
import { inputsAround } from "./find-fields";
import { FIRST_NUMBERS, PartlyRead } from "./partly-read";
import { type Reading, readTextBox } from "./read-field";
import { mayRead } from "../../fields/purpose";
import { TextEdits } from "./text-edits";
import { type FieldContent, type Rounding, type TrackedNumber, TrackedNumbers, withFloat } from "./tracked-numbers";
import { UndrawnEdit } from "./undrawn-edit";
import { ESCAPE_MS, UserActivity } from "../../fields/user-activity";

/** What following the fields needs of the frame. */
interface Host {
  ruleFor(field: HTMLElement): ResolvedRule;
  switchesFor(field?: HTMLElement): Switches;
  /** What the page reads from a number field. */
  readValue(input: HTMLInputElement): string;
  /** Called at each event that may edit the field. */
  onEdit(field: HTMLElement): void;
  /** The numbers may have changed. For an editor or a large text, an edit may be read after the page has saved. */
  onRead(): void;
}

/** Reads every kind of field when the user or the page may have changed it, and tells `numbers` what it holds. */
export class FieldFollower {
  readonly numbers = new TrackedNumbers();
  readonly activity = new UserActivity();
  readonly ids = new FieldIds();
  readonly #host: Host;
  #readable = new WeakMap<HTMLElement, boolean>();
  readonly #undrawn = new UndrawnEdit((editor) => this.#readEdit(editor, FIRST_NUMBERS));
  readonly #edits = new TextEdits((box) => this.mayRead(box));
  readonly #partlyRead = new PartlyRead({
    readBox: (box) => this.#readEdit(box),
    readPaste: (editor, text) => this.mayRead(editor) && this.#add(editor, numbersInText(text).map(asSent)),
  });
  #hasHadFocus = false;
  #searchedAtPress = -1;
  readonly #overfull = new WeakSet<HTMLElement>();

  constructor(host: Host) {
    this.#host = host;
  }

  /** True where the field may hold a number that is not known here. */
  isUnread(field: HTMLElement): boolean {
    return this.#overfull.has(field) || (this.#undrawn.editor === field && field.matches(CODE_EDITOR));
  }

  heldBy(field: HTMLElement): TrackedNumber[] {
    return this.numbers.heldBy(this.ids.of(field));
  }

  handle(event: Event, target: EventTarget | undefined): void {
    const { type } = event;
    if (type === "pointerdown" || type === "keydown") this.#handlePress(event, target);
    else this.activity.handle(event, target);
    const box = this.#edits.boxToRead(event, target);
    if (type === "focus") return this.noteFocus(target);
    if (type === "reset") return this.#followReset(target);
    if (type === "paste" || type === "drop") this.#partlyRead.finishPaste();
    if (!box) return;
    // The page may have emptied the box since the last edit.
    if (hasValue(box) && type !== "input") return void (this.heldBy(box).length > 0 && this.review());
    this.#host.onEdit(box);
    if (hasValue(box)) return this.#readEdit(box, FIRST_NUMBERS);

    // An editor may cancel the event and make the edit itself, and it draws only a part of a long paste.
    const text = box.matches(CODE_EDITOR) ? plainTextOf(event) : "";
    const pasted = numbersInText(text, FIRST_NUMBERS);
    if (pasted.length === FIRST_NUMBERS) this.#partlyRead.notePaste(box, text);
    if (pasted.length > 0) this.#add(box, pasted.map(asSent));
    this.#undrawn.begin(box);
    if (type !== "input") return;
    if (!box.matches(CODE_EDITOR)) this.#undrawn.finish();
    else if ((target as HTMLElement).isContentEditable) this.#undrawn.noteDrawing();
  }

  /** The page's own long values count once any field has had focus. */
  noteFocus(target: unknown): void {
    const field = fieldOf(target);
    if (!(this.#hasHadFocus ||= field !== undefined)) return;
    // A page may reuse a field for a secret.
    if (field) this.#readable.delete(field);
    // A script may move the focus through a thousand fields. The next press looks at them all again.
    if (this.#searchedAtPress !== this.activity.press) {
      this.review();
      this.#notePagesOwn(target);
    }
    // Only with `sendExact` can a float in a text have a meaning that the user did not enter.
    if (field && this.#host.switchesFor(field).sendExact && this.mayRead(field)) {
      this.numbers.beginVisit(this.ids.assign(field), this.#contentOf(field).numbers ?? this.#read(field).numbers);
    }
    this.#host.onRead();
  }

  /** The user edited a text box before the frame was set up. */
  noteMissedEdit(box: HTMLElement): void {
    if (!this.mayRead(box)) return;
    this.#host.onEdit(box);
    this.#readEdit(box, FIRST_NUMBERS);
  }

  /** The user has edited a number field. `meant` differs from `value` where the page rounded the number as it was typed. */
  enterValue(input: HTMLInputElement, value: string, meant = value): void {
    const isShort = value.length < 13 && !/e/i.test(value);
    const entered = isShort ? [] : this.numbers.meantBy(this.ids.of(input), asSent(value));
    const numbers = meant === value ? entered : [{ digits: asSent(meant), float: printedFloat(value) }];
    this.#host.onEdit(input);
    if (numbers.length + this.numbers.held.length > 0 && this.mayRead(input)) this.#enter(input, numbers, true);
  }

  /** Looks at the fields again: Escape, a reset or the next record may have replaced a number. */
  review(): void {
    // Any other editor's text is in the document by the time the page acts on it.
    if (this.#undrawn.editor?.matches(CODE_EDITOR) === false) this.#undrawn.finish();
    this.#partlyRead.finish();
    this.numbers.review(this.activity.press, (fieldId) => this.#contentOf(this.ids.fieldWith(fieldId)));
  }

  /** The rules have changed. */
  refresh(): void {
    this.#readable = new WeakMap();
    this.#edits.reset();
    this.numbers.forget((fieldId) => {
      const field = this.ids.fieldWith(fieldId);
      return field ? !this.mayRead(field) : !this.#host.switchesFor().enabled;
    });
  }

  /** A press may save and then close the form, so what the fields hold is noted first. A key that only types is spared that. */
  #handlePress(event: Event, target: EventTarget | undefined): void {
    const { activity } = this;
    const isEscape = (event as KeyboardEvent).key === "Escape" && this.numbers.held.length > 0;
    this.#undrawn.notePress();
    this.#partlyRead.finishPaste();
    if (isEscape) {
      this.review();
      setTimeout(() => (this.review(), this.#host.onRead()), ESCAPE_MS / 2);
    }
    const { press } = activity;
    activity.handle(event, target);
    // A space presses a button.
    const isTyping = activity.wasTyping && ((event as KeyboardEvent).key !== " " || fieldOf(target) !== undefined);
    if (activity.press === press || isEscape || (isTyping && !this.#partlyRead.hasBox)) return;
    this.review();
    if (this.#hasHadFocus || this.#host.switchesFor().sendExact) this.#notePagesOwn(target);
    this.#host.onRead();
  }

  /** With `sendExact` a text field may show a whole id too, of which the page then makes a float. */
  #notePagesOwn(near: unknown): void {
    this.#searchedAtPress = this.activity.press;
    for (const input of inputsAround(near, this.#host.switchesFor().sendExact ? "any" : "number")) {
      const isText = textBoxOf(input) === input;
      const value = isText ? input.value : isNumberField(input) ? this.#host.readValue(input) : "";
      const isLong = value.length > 15 && isValue(value) && !/^-?0\d/.test(value);
      if (isLong && this.mayRead(input) && (!isText || input.checkVisibility())) {
        this.numbers.notePagesOwn(this.ids.assign(input), asSent(value), this.activity.press);
      }
    }
  }

  /** A float that is the field's default is the page's own number again, and no longer the user's number rounded. */
  #followReset(form: unknown): void {
    this.numbers.withdraw(({ fieldId, float }) => {
      const field = this.ids.fieldWith(fieldId);
      return !!field && hasValue(field) && field.form === form && String(parseFloat(field.defaultValue)) === float;
    });
  }

  mayRead(field: HTMLElement): boolean {
    if (!this.#readable.has(field)) {
      const { enabled, watchText } = this.#host.switchesFor(field);
      this.#readable.set(field, enabled && (watchText || isNumberField(field)) && mayRead(field));
    }
    return this.#readable.get(field) === true;
  }

  #read(box: HTMLElement, most?: number): Reading {
    return readTextBox(box, () => this.#host.ruleFor(box), most);
  }

  #contentOf(field: HTMLElement | undefined): FieldContent {
    const isCancelled = field !== undefined && fieldOf(this.activity.escapedIn) === field;
    if (!field?.isConnected) return { isCancelled, isEmpty: true };
    const state = {
      isCancelled,
      hasFocus: field.matches(":focus-within"),
      isTyping: fieldOf(this.activity.typingIn) === field,
    };
    if (isNumberField(field)) {
      const value = this.#host.readValue(field);
      // A page that has taken the number may put a zero or its default in its place.
      const isOwnFloat = this.heldBy(field).some(({ float }) => float === printedFloat(value));
      const isEmpty = value === "" || (!isOwnFloat && (Number(value) === 0 || value === field.defaultValue));
      return { ...state, isEmpty, numbers: [value] };
    }
    if (this.#undrawn.editor === field) return { ...state, isEmpty: false };
    const { numbers, isEmpty, isPartial } = this.#read(field);
    // A short float is not among the numbers of a text, unless it is the whole text.
    const whole = numbers.length === 0 && field.localName === "input" ? [(field as HTMLInputElement).value] : numbers;
    return { ...state, isEmpty, numbers: isPartial ? undefined : whole };
  }

  #add(box: HTMLElement, digits: string[]): void {
    const added = digits.flatMap(withFloat);
    const floats = new Set(added.map(({ float }) => float));
    // What is out of view stays, unless a number in view has its float or goes on from its digits.
    const isReplaced = (old: Rounding): boolean =>
      floats.has(old.float) || (added.length < 100 && added.some((each) => each.digits.startsWith(old.digits)));
    this.#enter(box, [...this.heldBy(box).filter((each) => !isReplaced(each)), ...added].slice(-MOST_NUMBERS));
  }

  #readEdit(box: HTMLElement, most?: number): void {
    const { numbers, isPartial } = this.#read(box, this.heldBy(box).length > FIRST_NUMBERS ? undefined : most);
    this.#partlyRead.noteBox(box, numbers.length === most);
    if (isPartial) return this.#add(box, numbers);
    const entered =
      numbers.length === 1 ? this.numbers.meantBy(this.ids.of(box), numbers[0]!) : numbers.flatMap(withFloat);
    this.#enter(box, entered, hasValue(box) && box.value === entered[0]?.digits);
  }

  #enter(field: HTMLElement, numbers: Rounding[], isWholeText = false): void {
    if (numbers.length >= MOST_NUMBERS) this.#overfull.add(field);
    else this.#overfull.delete(field);
    const fieldId = numbers.length > 0 ? this.ids.assign(field) : this.ids.of(field);
    if (fieldId === undefined) return;
    this.numbers.enter(fieldId, numbers, this.activity.press, isWholeText);
    this.#host.onRead();
  }
}
