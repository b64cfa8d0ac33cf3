import { isSameValue } from "../../engine/float";
import { detached } from "./detached";
import { FloatMultimap } from "./float-multimap";
import { digitsOfId, ENDINGS } from "./plain-id";

/** A float with this many meanings is in doubt for good, so more need not be kept. Ids that count up have hundreds. */
export const MANY_MEANINGS = 8;

/** A long number's digits, or only the ending of a plain id. */
export type Meaning = string | number;

const digitsOf = (float: number, meaning: Meaning): string =>
  typeof meaning === "number" ? digitsOfId(float, meaning) : meaning;

function isSameMeaning(float: number, one: Meaning, other: Meaning): boolean {
  if (typeof one === "number" && typeof other === "number") return one === other;
  const [digits, otherDigits] = [digitsOf(float, one), digitsOf(float, other)];
  // Only a point or an exponent lets two texts be one number.
  return digits === otherDigits || (/[.e]/i.test(digits + otherDigits) && isSameValue(digits, otherDigits));
}

/** Long numbers by their floats. */
export class Meanings {
  /** Each value is an id's ending, or `ENDINGS` plus a position in `#texts`. */
  readonly #byFloat = new FloatMultimap();
  readonly #texts: string[] = [];
  #detachedTexts = 0;

  get count(): number {
    return this.#byFloat.size;
  }

  get floats(): Iterable<number> {
    return this.#byFloat.keys();
  }

  has(float: number): boolean {
    return this.#byFloat.has(float);
  }

  countOf(float: number): number {
    let count = 0;
    while (this.#byFloat.at(float, count) !== 0) count++;
    return count;
  }

  of(float: number): string[] {
    const meanings: string[] = [];
    for (let value; (value = this.#byFloat.at(float, meanings.length)) !== 0;) {
      meanings.push(digitsOf(float, this.#meaningIn(value)));
    }
    return meanings;
  }

  includes(float: number, meaning: Meaning): boolean {
    for (let position = 0, value; (value = this.#byFloat.at(float, position)) !== 0; position++) {
      if (isSameMeaning(float, this.#meaningIn(value), meaning)) return true;
    }
    return false;
  }

  /** Returns how many meanings the float has with the new one, or 0 where none was added. */
  add(float: number, meaning: Meaning): number {
    const value = typeof meaning === "number" ? meaning : ENDINGS + this.#texts.length;
    const isFirst = this.#byFloat.add(float, value, 1);
    if (!isFirst) {
      if (this.#byFloat.at(float, MANY_MEANINGS - 1) !== 0 || this.includes(float, meaning)) return 0;
      this.#byFloat.add(float, value);
    }
    if (typeof meaning === "string") this.#texts.push(meaning);
    return isFirst ? 1 : this.countOf(float);
  }

  /** Lets go of the text that the latest meanings were sliced from. */
  detach(): void {
    if (this.#detachedTexts === this.#texts.length) return;
    for (const digits of detached(this.#texts.slice(this.#detachedTexts))) this.#texts[this.#detachedTexts++] = digits;
  }

  #meaningIn(value: number): Meaning {
    return value < ENDINGS ? value : this.#texts[value - ENDINGS]!;
  }
}
