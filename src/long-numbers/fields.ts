import { isNumberField } from "../platform/dom";
import { exclusionOf } from "../platform/exclusion";
import type { ResolvedRule } from "../settings/rule";
import { type FieldContent, FieldNumbers, withFloat } from "./field-numbers";
import { MOST_NUMBERS, numbersInText } from "./numbers-in-text";
import { asSent, readTextBox } from "./read-field";
import { CODE_EDITOR, hasValue, mayMakeNumber, mayRead, textBoxOf, transferredText } from "./text-boxes";
import { TypingState } from "./typing-state";

/** A code editor draws an edit within this time. */
const DRAWN_MS = 60;

/** What `Fields` needs to know of the frame. */
export interface FieldsHost {
  ruleFor(field: HTMLElement): ResolvedRule;
  /** What the page reads from a number field. */
  readValue(input: HTMLInputElement): string;
  onEdit(field: HTMLElement): void;
}

/** The field of any kind that an event's target belongs to. */
export function fieldOf(target: unknown): HTMLElement | undefined {
  return isNumberField(target) ? target : textBoxOf(target);
}

/** The number fields of the document, and of the shadow root that `near` is in. */
export function numberFieldsAround(near: unknown): HTMLInputElement[] {
  const roots = new Set([document, (near as Partial<Node> | undefined)?.getRootNode?.() ?? document]);
  return [...roots].flatMap((root) => [
    ...((root as Partial<ParentNode>).querySelectorAll?.<HTMLInputElement>('input[type^="number" i]') ?? []),
  ]);
}

/** Follows what is entered in every kind of field, and keeps `numbers` in line with it. */
export class Fields {
  readonly numbers = new FieldNumbers<HTMLElement>();
  readonly typing = new TypingState();
  readonly #host: FieldsHost;
  #readable = new WeakMap<HTMLElement, boolean>();
  /** The editor whose last edit has yet to be read. */
  #unread?: { box: HTMLElement; timer: ReturnType<typeof setTimeout> };
  #hasHadFocus = false;
  readonly #overfull = new WeakSet<HTMLElement>();

  constructor(host: FieldsHost) {
    this.#host = host;
  }

  /** True where the field may hold a number that is not known here. */
  isUnsure(field: HTMLElement): boolean {
    return this.#overfull.has(field) || (this.#unread?.box === field && field.matches(CODE_EDITOR));
  }

  handle(event: Event, target: EventTarget | undefined): void {
    const { type } = event;
    this.typing.handle(event, target);
    if (type === "focus") return this.noteFocus(target);
    if (type === "pointerdown") return this.review();
    const box = mayMakeNumber(event) ? textBoxOf(target) : undefined;
    if (!box || !this.#mayRead(box)) return;
    if (type === "input" && !box.matches(CODE_EDITOR) && (hasValue(box) || (event as InputEvent).data))
      {return this.#readEdit(box);}
    // The page may have emptied the box since the last edit.
    if (hasValue(box)) return void (this.numbers.in(box).length > 0 && this.review());

    // An editor may cancel the event and make the edit itself, and it draws only a part of a long paste.
    const pasted = type === "paste" || type === "drop" ? numbersInText(transferredText(event)) : [];
    if (pasted.length > 0) this.#add(box, pasted.map(asSent));
    clearTimeout(this.#unread?.timer);
    this.#unread = { box, timer: setTimeout(() => this.#readEdit(box), DRAWN_MS) };
  }

  /** The page's own long values count once any field has had focus. */
  noteFocus(target: unknown): void {
    const field = fieldOf(target);
    if (!(this.#hasHadFocus ||= field !== undefined)) return;
    this.review();
    for (const input of numberFieldsAround(target)) {
      const value = this.#host.readValue(input);
      if (value.length > 15 && this.#mayRead(input)) this.numbers.notePagesOwn(input, asSent(value));
    }
    // Only a received number can be replaced by an edit, and none is noted without `sendExact`.
    const isKept = field && this.#host.ruleFor(field).sendExact && this.#mayRead(field);
    if (isKept) this.numbers.beginVisit(field, this.#contentOf(field).numbers ?? this.#read(field).numbers);
  }

  /** The user has edited a number field. `meant` differs from `value` where the page rounded the number as it was typed. */
  enterValue(input: HTMLInputElement, value: string, meant = value): void {
    const isShort = value.length < 13 && !/e/i.test(value);
    const numbers =
      meant !== value
        ? [{ digits: asSent(meant), float: String(Number(value)) }]
        : isShort
          ? []
          : withFloat(asSent(value));
    if (numbers.length + this.numbers.all.length > 0) this.numbers.enter(input, numbers);
    this.#host.onEdit(input);
  }

  /** Looks at the fields again: Escape, a reset or the next record may have replaced a number. */
  review(): void {
    const unread = this.#unread?.box;
    if (unread && !unread.matches(CODE_EDITOR)) this.#readEdit(unread);
    if (this.numbers.all.length > 0) this.numbers.review(Date.now(), (field) => this.#contentOf(field));
  }

  /** The rules have changed. */
  refresh(): void {
    this.#readable = new WeakMap();
    this.numbers.drop(({ field }) => !this.#mayRead(field));
  }

  #mayRead(field: HTMLElement): boolean {
    if (!this.#readable.has(field)) {
      const { enabled, watchText } = this.#host.ruleFor(field);
      this.#readable.set(field, enabled && (isNumberField(field) ? !exclusionOf(field) : watchText && mayRead(field)));
    }
    return this.#readable.get(field) === true;
  }

  #read(box: HTMLElement): ReturnType<typeof readTextBox> {
    return readTextBox(box, this.#host.ruleFor(box));
  }

  #contentOf(field: HTMLElement): FieldContent {
    const state = { hasFocus: field.matches(":focus-within"), isCancelled: fieldOf(this.typing.escapedIn) === field };
    if (!field.isConnected) return { ...state, isGone: true };
    if (isNumberField(field)) {
      const value = this.#host.readValue(field);
      // A page that has taken the number may put a zero or its default in its place.
      const isOwnFloat = this.numbers.in(field).some(({ float }) => float === String(Number(value)));
      const isGone = value === "" || (!isOwnFloat && (Number(value) === 0 || value === field.defaultValue));
      return { ...state, isGone, numbers: [value] };
    }
    if (this.#unread?.box === field) return { ...state, isGone: false };
    const { numbers, isEmpty, isPartial } = this.#read(field);
    // A short float is not among the numbers of a text, unless it is the whole text.
    const whole = numbers.length === 0 && field.localName === "input" ? [(field as HTMLInputElement).value] : numbers;
    return { ...state, isGone: isEmpty, numbers: isPartial ? undefined : whole };
  }

  #add(box: HTMLElement, digits: string[]): void {
    const added = digits.flatMap(withFloat);
    const floats = new Set(added.map(({ float }) => float));
    // What is out of view stays, unless a number in view has its float or goes on from its digits.
    const isReplaced = (old: { digits: string; float: string }): boolean =>
      floats.has(old.float) || (added.length < 100 && added.some((each) => each.digits.startsWith(old.digits)));
    this.#enter(box, [...this.numbers.in(box).filter((each) => !isReplaced(each)), ...added].slice(-MOST_NUMBERS));
  }

  #readEdit(box: HTMLElement): void {
    clearTimeout(this.#unread?.timer);
    this.#unread = undefined;
    const { numbers, isPartial } = this.#read(box);
    if (isPartial) this.#add(box, numbers);
    else
      {this.#enter(box, numbers.flatMap(numbers.length === 1 ? (only) => this.numbers.meantBy(box, only) : withFloat));}
  }

  #enter(box: HTMLElement, numbers: { digits: string; float: string }[]): void {
    if (numbers.length >= MOST_NUMBERS) this.#overfull.add(box);
    else this.#overfull.delete(box);
    this.numbers.enter(box, numbers);
    this.#host.onEdit(box);
  }
}
