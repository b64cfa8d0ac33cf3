import { floatMisprint, isFloatDamage, isFloatPrint, normalise } from "../engine/float";
import { isDistinctive } from "./scan";
import { groupBy } from "./group-by";

const KEPT_AFTER_FIELD_MS = 10 * 60_000;
const MOST_REPLACED = 100;

/** A number with its float. */
export interface Rounding {
  digits: string;
  float: string;
}

/** A number of a field. `digits` equals `float` where the user entered a float as such. */
export interface Tracked<Field> {
  readonly id: number;
  readonly field: Field;
  readonly digits: string;
  readonly float: string;
  readonly replaces: string[];
  readonly isPagesOwn: boolean;
  wasSent?: boolean;
  /** The page wrote its float into the field, and that was taken for this number. */
  isShownRounded?: boolean;
  /** When its field was first found empty or gone. */
  goneAt?: number;
}

/** What a field holds now. */
export interface FieldContent {
  /** The field is empty, or no longer in the document. */
  isGone: boolean;
  /** Its numbers. It is left out where only a part of the text can be seen. */
  numbers?: string[];
  hasFocus: boolean;
  /** A page whose state lags behind the keys writes an older number first, and the float of this one after it. */
  isTyping?: boolean;
  /** Escape was just pressed in it, so a float there is the page's old value. */
  isCancelled: boolean;
}

/** With the numbers as a set, since a text may have thousands. */
type IndexedContent = FieldContent & { present?: Set<string> };

/** The number with its float if it is long, or is a float of many digits. Any other number is of no interest. */
export function withFloat(digits: string): Rounding[] {
  const float = floatMisprint(digits);
  if (float !== undefined) return [{ digits, float }];
  const printed = String(Number(digits));
  return digits !== "" && isDistinctive(printed) ? [{ digits: printed, float: printed }] : [];
}

/** A page that rounds at each key may end up with another float than the whole number has. */
const keyOf = ({ digits, float }: Rounding): string => `${digits} ${float}`;

/** When a number enters the table by way of a field, and when it leaves. It has no DOM. */
export class FieldNumbers<Field> {
  #numbers: Tracked<Field>[] = [];
  /** The numbers that the field in use held before. */
  #earlier?: { field: Field; numbers: Rounding[] };
  /** The floats that have been in the field in use since the user came to it. The page may have rounded those. */
  #untouched = new Set<string>();
  #nextId = 0;

  /** A new array after each change. */
  get all(): readonly Tracked<Field>[] {
    return this.#numbers;
  }

  /** The numbers that the field still holds. */
  in(field: Field): Tracked<Field>[] {
    return this.#numbers.filter((each) => each.field === field && each.goneAt === undefined);
  }

  /** The user has come to a field that holds these numbers. */
  beginVisit(field: Field, numbers: string[]): void {
    const replaced = this.in(field).flatMap(({ replaces, float }) => replaces.map((digits) => ({ digits, float })));
    const held = numbers.flatMap(withFloat);
    const entered = new Set(this.in(field).map(({ digits }) => digits));
    this.#earlier = { field, numbers: [...replaced, ...held] };
    this.#untouched = new Set(
      held.flatMap(({ digits, float }) => (digits === float && !entered.has(float) ? float : [])),
    );
  }

  /** The user has edited a field, which now holds these numbers. Where one is its whole text, the edit was of that number. */
  enter(field: Field, all: Rounding[], isWholeText = false): void {
    const untouched = this.#earlier?.field === field && !isWholeText ? this.#untouched : new Set();
    this.#untouched = new Set(all.flatMap(({ digits }) => (untouched.has(digits) ? digits : [])));
    const numbers = all.filter(({ digits }) => !untouched.has(digits));
    const old = groupBy(this.in(field), keyOf);
    const kept = numbers.map((each) => old.get(keyOf(each))?.pop());
    const removed = [...old.values()].flat();
    if (removed.length === 0 && !kept.includes(undefined)) return;

    const before = this.#earlier?.field === field ? this.#earlier.numbers : [];
    const earlier = [...before, ...removed.slice(-MOST_REPLACED).map(({ digits, float }) => ({ digits, float }))];
    this.#earlier = { field, numbers: earlier };
    const byFloat = groupBy(earlier, ({ float }) => float);
    const current = numbers.map(({ digits, float }, index): Tracked<Field> => {
      const replaces = [...new Set(byFloat.get(float)?.map((each) => each.digits))].filter((each) => each !== digits);
      return kept[index] ?? { id: this.#nextId++, field, digits, float, replaces, isPagesOwn: false };
    });
    // A page may take each number out of the field into a list, and save the list later.
    this.#numbers = [...this.#numbers.filter((each) => each.field !== field || each.goneAt !== undefined), ...current];
  }

  /** The one number of a field. Digits that are typed after a number that the page rounded belong to the whole one. */
  meantBy(field: Field, number: string): Rounding[] {
    const rounded = this.in(field).find(({ isShownRounded, float }) => isShownRounded && number.startsWith(float));
    const more = rounded ? number.slice(rounded.float.length) : "";
    if (!rounded || !/^\d+$/.test(more)) return withFloat(number);
    return [{ digits: rounded.digits + more, float: String(Number(number)) }];
  }

  /** A number field holds a value that the user may not have entered. */
  notePagesOwn(field: Field, digits: string): void {
    const float = floatMisprint(digits);
    // A server that prints a float in full, as 0.10000000000000001, has no more digits to lose.
    if (float === undefined || isFloatPrint(digits) || this.in(field).length > 0) return;
    this.#numbers = [...this.#numbers, { id: this.#nextId++, field, digits, float, replaces: [], isPagesOwn: true }];
  }

  noteSent(ids: number[]): void {
    const sent = new Set(ids);
    for (const number of this.#numbers) if (sent.has(number.id)) number.wasSent = true;
  }

  drop(isOver: (number: Tracked<Field>) => boolean): void {
    const rest = this.#numbers.filter((each) => !isOver(each));
    if (rest.length < this.#numbers.length) this.#numbers = rest;
  }

  /** Drops the numbers that their fields have lost. A page may save well after its form has closed. */
  review(now: number, contentOf: (field: Field) => FieldContent): void {
    const contents = new Map<Field, IndexedContent>();
    for (const { field } of this.#numbers) {
      if (contents.has(field)) continue;
      const content = contentOf(field);
      contents.set(field, { ...content, present: content.numbers && new Set(content.numbers.map(normalise)) });
    }
    this.drop((number) => {
      const content = contents.get(number.field) as IndexedContent;
      const { isGone, numbers = [], present, hasFocus, isTyping, isCancelled } = content;
      const { digits, float, wasSent, goneAt } = number;
      // Where the field's numbers cannot be seen, a number stays as it was: there, or gone.
      if (!isGone && (present?.has(normalise(digits)) ?? goneAt === undefined)) {
        number.goneAt = undefined;
        return false;
      }
      if (isGone || goneAt !== undefined) {
        number.goneAt ??= now;
        return isCancelled || wasSent === true || digits === float || now - number.goneAt >= KEPT_AFTER_FIELD_MS;
      }
      const showsFloat = numbers.some(
        (each) => each === float || (numbers.length === 1 && isFloatDamage(digits, each)),
      );
      // A short float that comes while the user is elsewhere is as likely to be the next record's own number.
      number.isShownRounded ||= showsFloat && !wasSent && (hasFocus || isDistinctive(float));
      return isCancelled || (!isTyping && !(showsFloat && number.isShownRounded));
    });
  }
}
