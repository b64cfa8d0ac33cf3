import { floatMisprint, isFloatDamage, isFloatPrint, normalise, printedFloat } from "../../engine/float";
import { groupBy } from "../group-by";
import type { FieldNumber } from "../protocol";
import { isDistinctive } from "../scan/significant-digits";

/** The oldest of the numbers that have left their fields are forgotten past this count. */
const MOST_GONE = 5000;

/** A number with its float. */
export interface Rounding {
  digits: string;
  float: string;
}

export interface TrackedNumber extends FieldNumber {
  /** What its field showed for it at the last look. */
  shown: "digits" | "float" | "nothing" | "another";
}

/** What a field holds now. */
export interface FieldContent {
  /** The field is empty, or no longer in the document. */
  isEmpty: boolean;
  /** Its numbers. It is left out where only a part of the text can be seen. */
  numbers?: string[];
  hasFocus?: boolean;
  /** A page whose state lags behind the keys writes an older number first, and the float of this one after it. */
  isTyping?: boolean;
  /** Escape was just pressed in it, so a new text there is the page's old value. */
  isCancelled?: boolean;
}

/** The number with its float if it is long, or is a float of many digits. Any other number is of no interest. */
export function withFloat(digits: string): Rounding[] {
  const float = floatMisprint(digits);
  if (float !== undefined) return [{ digits, float }];
  const printed = printedFloat(digits);
  return digits !== "" && isDistinctive(printed) ? [{ digits: printed, float: printed }] : [];
}

/** A page that rounds at each key may end up with another float than the whole number has. */
const keyOf = ({ digits, float }: Rounding): string => `${digits} ${float}`;

function shownIn(
  { isEmpty, numbers }: FieldContent,
  present: Set<string>,
  number: TrackedNumber,
): TrackedNumber["shown"] {
  if (isEmpty) return "nothing";
  if (!numbers) return number.shown;
  if (present.has(normalise(number.digits))) return "digits";
  const isFloat =
    present.has(normalise(number.float)) || (numbers.length === 1 && isFloatDamage(number.digits, numbers[0]!));
  return isFloat ? "float" : "another";
}

/** The one owner of a field's number, from its entry to the end of the page. Only this class changes its state. It has no DOM. */
export class TrackedNumbers {
  /** Rises at each change that the page's world must hear of. */
  version = 0;
  #held: TrackedNumber[] = [];
  #gone: TrackedNumber[] = [];
  /** The floats that have been in the field in use since the user came to it. The page may have rounded those. */
  #untouched = { fieldId: -1, floats: new Set<string>() };
  #nextId = 0;

  /** The numbers that a field still holds. */
  get held(): readonly TrackedNumber[] {
    return this.#held;
  }

  get all(): TrackedNumber[] {
    return [...this.#gone, ...this.#held];
  }

  heldBy(fieldId: number | undefined): TrackedNumber[] {
    return this.#held.filter((each) => each.fieldId === fieldId);
  }

  /** The user has come to a field that holds these numbers. */
  beginVisit(fieldId: number, numbers: string[]): void {
    const entered = new Set(this.heldBy(fieldId).map(({ digits }) => digits));
    const floats = numbers.flatMap(withFloat).filter(({ digits, float }) => digits === float && !entered.has(float));
    this.#untouched = { fieldId, floats: new Set(floats.map(({ float }) => float)) };
  }

  /** The user has edited a field, which now holds these numbers. Where one is its whole text, the edit was of that number. */
  enter(fieldId: number, all: Rounding[], press: number, isWholeText = false): void {
    const wasThere = this.#untouched.fieldId === fieldId && !isWholeText ? this.#untouched.floats : new Set();
    this.#untouched = { fieldId, floats: new Set(all.flatMap(({ digits }) => (wasThere.has(digits) ? digits : []))) };
    const old = groupBy(
      this.heldBy(fieldId).filter(({ isEntered }) => isEntered),
      keyOf,
    );
    const stays = new Set<TrackedNumber>();
    const added: Rounding[] = [];
    for (const each of all.filter(({ digits }) => !wasThere.has(digits))) {
      const same = old.get(keyOf(each))?.pop();
      if (same) stays.add(Object.assign(same, { heldAtPress: press }));
      else added.push(each);
    }
    // A page may take each number out of the field into a list, and save the list later.
    this.#release(
      (each) => each.fieldId === fieldId && !stays.has(each) && (each.shown === "nothing" ? "lost" : "withdrawn"),
    );
    for (const each of added) this.#add(fieldId, each, press, true);
  }

  /** The one number of a field. Digits that are typed after a number that the page rounded belong to the whole one. */
  meantBy(fieldId: number | undefined, number: string): Rounding[] {
    const rounded = this.heldBy(fieldId).find(({ shown, float }) => shown === "float" && number.startsWith(float));
    const more = rounded ? number.slice(rounded.float.length) : "";
    if (!rounded || !/^\d+$/.test(more)) return withFloat(number);
    return [{ digits: rounded.digits + more, float: printedFloat(number) }];
  }

  /** A field holds a value that the user may not have entered. */
  notePagesOwn(fieldId: number, digits: string, press: number): void {
    const float = floatMisprint(digits);
    // A page that prints a float to many places has no more digits to lose.
    if (float === undefined || (digits.includes(".") && isFloatPrint(digits)) || this.heldBy(fieldId).length > 0) {
      return;
    }
    this.#add(fieldId, { digits, float }, press, false);
  }

  /** A request has gone with these numbers. */
  markSent(ids: number[]): void {
    const marked = new Set(ids);
    for (const number of this.#held.filter(({ id, state }) => marked.has(id) && state === "inField")) {
      number.state = "sent";
      this.version++;
    }
  }

  /** The user has taken these numbers back, as by a reset. */
  withdraw(isTakenBack: (number: TrackedNumber) => boolean): void {
    this.#release((each) => isTakenBack(each) && "withdrawn");
  }

  /** These may no longer be read, so nothing is kept of them. */
  forget(isBarred: (fieldId: number) => boolean): void {
    this.#held = this.#held.filter(({ fieldId }) => !isBarred(fieldId));
    this.#gone = this.#gone.filter(({ fieldId }) => !isBarred(fieldId));
    this.version++;
  }

  /** Looks at what each field holds now. A page may save well after its form has closed. */
  review(press: number, contentOf: (fieldId: number) => FieldContent): void {
    const endings = new Map<TrackedNumber, "lost" | "withdrawn">();
    for (const [fieldId, numbers] of groupBy(this.#held, (each) => each.fieldId)) {
      const content = contentOf(fieldId);
      const present = new Set(content.numbers?.map(normalise));
      for (const number of numbers) {
        const before = number.shown;
        const shown = (number.shown = shownIn(content, present, number));
        // A short float that comes while the user is elsewhere is as likely to be the next record's own number.
        const isEcho =
          before === "float" || (number.state === "inField" && (content.hasFocus || isDistinctive(number.float)));
        if (content.isCancelled && shown !== before) endings.set(number, "withdrawn");
        else if (shown === "digits" || content.isTyping || (shown === "float" && isEcho)) number.heldAtPress = press;
        else endings.set(number, shown === "nothing" || isDistinctive(number.float) ? "lost" : "withdrawn");
      }
    }
    this.#release((each) => endings.get(each));
    const count = this.#gone.length;
    this.#gone = this.#gone
      .filter(({ isEntered, heldAtPress }) => isEntered || heldAtPress === press)
      .slice(-MOST_GONE);
    if (this.#gone.length < count) this.version++;
  }

  #add(fieldId: number, { digits, float }: Rounding, heldAtPress: number, isEntered: boolean): void {
    this.#held.push({
      id: this.#nextId++,
      fieldId,
      digits,
      float,
      state: "inField",
      isEntered,
      heldAtPress,
      shown: "digits",
    });
    this.version++;
  }

  /** A number that its field has lost stays a meaning of its float. So does one that was withdrawn after it was sent. */
  #release(endingOf: (number: TrackedNumber) => "lost" | "withdrawn" | false | undefined): void {
    this.#held = this.#held.filter((number) => {
      const ending = endingOf(number);
      if (!ending) return true;
      if (ending === "lost") this.#gone.push({ ...number, state: "gone" });
      else if (number.state !== "inField") this.#gone.push({ ...number, state: "gone", heldAtPress: undefined });
      this.version++;
      return false;
    });
  }
}
