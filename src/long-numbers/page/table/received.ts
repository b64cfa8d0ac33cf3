import { isFloatPrint, isSameValue, printedFloat } from "../../../engine/float";
import { Map, Math, Number, Set, String } from "../../../platform/built-ins";
import { isDistinctive } from "../../scan/significant-digits";

const MOST_RECEIVED = 250_000;
/** Charts and maps load many ordinary floats. They are counted apart, so that they crowd out no id. */
const MOST_FLOATS = 500_000;
/** Ids that count up share a float by the hundred. A few tell as much as all. */
const MOST_PER_FLOAT = 4;
const MOST_SHORT_FLOATS = 100;
export const LARGEST_SAFE = String(Number.MAX_SAFE_INTEGER);

export const isLargestSafe = (number: string): boolean => number === LARGEST_SAFE || number === "-9007199254740991";

/** Most numbers come under one key, and a set for each would be slow to make. */
type Keys = undefined | string | Set<string>;

export function hasKey(keys: Keys, key: string): boolean {
  return typeof keys === "object" ? keys.has(key) : keys === key;
}

function withKey(keys: Keys, key: string): Keys {
  if (keys === undefined || keys === key) return key;
  return (typeof keys === "object" ? keys : new Set([keys])).add(key);
}

/** A long number, or a whole number that is too large to be sure of, as the page got it. */
export interface ReceivedNumber {
  readonly digits: string;
  numberKeys: Keys;
  stringKeys: Keys;
  /** The page was given it as text, although it came as a number. */
  isText: boolean;
  /** The most times that it stood in one text, and the count for the latest text. */
  mostInText: number;
  countInText: number;
  textId: number;
}

/** The numbers that the page got in JSON or in its address. */
export class ReceivedNumbers {
  readonly #byDigits = new Map<string, ReceivedNumber>();
  /** The numbers of many digits that a float holds. Such a float is a meaning of itself. */
  readonly #floats = new Set<number>();
  readonly #byFloat = new Map<string, ReceivedNumber[]>();
  /** Finding a number's float is slow, and a page that keeps its ids as text never asks for one. */
  #unindexed: ReceivedNumber[] = [];
  /** The short floats, which count only under the keys that their numbers came under. */
  readonly #shortFloats = new Map<string, { float: string; name: string }>();
  /** The long number under each key, or null where there were several. */
  readonly #byKey = new Map<string, ReceivedNumber | null>();
  readonly #textLengths = new Set<number>();
  #textId = 0;
  /** A number was left out for lack of room, so no float's meanings are known for sure any more. */
  isFull = false;

  get isEmpty(): boolean {
    return this.#byDigits.size === 0;
  }

  get hasTextIds(): boolean {
    return this.#textLengths.size > 0;
  }

  /** How many more numbers fit. */
  get room(): number {
    return MOST_RECEIVED - this.#byDigits.size;
  }

  get shortFloats(): { float: string; name: string }[] {
    this.#index();
    return [...this.#shortFloats.values()];
  }

  get(digits: string): ReceivedNumber | undefined {
    return this.#byDigits.get(digits);
  }

  /** The numbers that are added next stand in one text. */
  beginText(): void {
    this.#textId++;
  }

  /** A number of the address has no key, and neither has a string that is the whole text. */
  add(digits: string, key?: string, form: "number" | "text" | "string" = "number"): void {
    const number = this.#byDigits.get(digits) ?? this.#create(digits);
    if (!number) return;
    const keys = form === "string" ? number.stringKeys : number.numberKeys;
    const isKeyNew = key !== undefined && !hasKey(keys, key);
    if (isKeyNew && form === "string") number.stringKeys = withKey(keys, key);
    else if (isKeyNew) number.numberKeys = withKey(keys, key);
    if (number.mostInText === 0) this.#unindexed.push(number);
    else if (isKeyNew) this.#indexKey(number, key);
    if (form === "text" && !number.isText) {
      number.isText = true;
      this.#textLengths.add(digits.length);
    }
    number.countInText = number.textId === this.#textId ? number.countInText + 1 : 1;
    number.textId = this.#textId;
    number.mostInText = Math.max(number.mostInText, number.countInText);
  }

  addFloat(float: number): void {
    if (this.#floats.size < MOST_FLOATS) this.#floats.add(float);
  }

  /** False where a number with this float may have been left out. */
  isComplete(float: number): boolean {
    return !this.isFull && (this.#floats.size < MOST_FLOATS || Math.abs(float) > Number.MAX_SAFE_INTEGER);
  }

  /** The first few numbers that round to the float, which is given just as JavaScript prints it. */
  withFloat(float: string): readonly ReceivedNumber[] {
    this.#index();
    return this.#byFloat.get(float) ?? [];
  }

  hasFloatAsSuch(float: number): boolean {
    return this.#floats.has(float);
  }

  /** Undefined where the key had no long number, and null where it had several. */
  longNumberUnder(key: string): ReceivedNumber | null | undefined {
    this.#index();
    return this.#byKey.get(key);
  }

  /** The text id that a number begins or ends with, as it does once the page has added something to that id. */
  textIdIn(number: string): string | undefined {
    for (const length of this.#textLengths) {
      const extra = number.length - length;
      if (extra <= 0) continue;
      const [head, tail] = [number.slice(0, length), number.slice(extra)];
      if (this.get(head)?.isText && /\d/.test(number.charAt(length))) return head;
      // Zeros or a sign in front leave the digits right.
      if (this.get(tail)?.isText && /[1-9]/.test(number.slice(0, extra))) return tail;
    }
    return undefined;
  }

  #create(digits: string): ReceivedNumber | undefined {
    this.isFull ||= this.room === 0;
    if (this.isFull) return undefined;
    const number = {
      digits,
      numberKeys: undefined,
      stringKeys: undefined,
      isText: false,
      mostInText: 0,
      countInText: 0,
      textId: 0,
    };
    this.#byDigits.set(digits, number);
    return number;
  }

  #index(): void {
    if (this.#unindexed.length === 0) return;
    for (const number of this.#unindexed.splice(0)) {
      const float = printedFloat(number.digits);
      const others = this.#byFloat.get(float);
      if (!others) this.#byFloat.set(float, [number]);
      else if (others.length < MOST_PER_FLOAT && !others.some(({ digits }) => isSameValue(digits, number.digits))) {
        others.push(number);
      }
      for (const keys of [number.numberKeys, number.stringKeys]) {
        for (const key of typeof keys === "string" ? [keys] : (keys ?? [])) this.#indexKey(number, key, float);
      }
    }
  }

  #indexKey(number: ReceivedNumber, key: string, float = printedFloat(number.digits)): void {
    const { digits } = number;
    if (isLargestSafe(digits)) return;
    const earlier = this.#byKey.get(key);
    this.#byKey.set(key, earlier === undefined || earlier === number ? number : null);
    // A server that prints 19.99 to 18 places has no more digits to lose.
    if (this.#shortFloats.size < MOST_SHORT_FLOATS && !isDistinctive(float) && !isFloatPrint(digits)) {
      this.#shortFloats.set(`${float} ${key}`, { float, name: key });
    }
  }
}
