import { isSameValue } from "../../engine/float";
import { detached } from "./detached";
import { FloatMultimap } from "./float-multimap";
import { SplitList } from "./split-list";
import { digitsOfSplit, isSameSplit, type SplitNumber } from "./split-number";

/** A float with this many meanings is in doubt for good, so more need not be kept. Ids that count up have hundreds. */
export const MANY_MEANINGS = 8;

/** A long number, as its digits or in parts. */
export type Meaning = string | SplitNumber;

const digitsOf = (meaning: Meaning): string => (typeof meaning === "string" ? meaning : digitsOfSplit(meaning));

function isSameMeaning(one: Meaning, other: Meaning): boolean {
  if (typeof one !== "string" && typeof other !== "string") return isSameSplit(one, other);
  const [digits, otherDigits] = [digitsOf(one), digitsOf(other)];
  // Only a point or an exponent lets two texts be one number.
  return digits === otherDigits || (/[.e]/i.test(digits + otherDigits) && isSameValue(digits, otherDigits));
}

/** Long numbers by their floats. */
export class Meanings {
  /** A value counts from 1 in `#splits`, or from -1 in `#texts`. */
  readonly #byFloat = new FloatMultimap();
  readonly #splits = new SplitList();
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
      meanings.push(digitsOf(this.#meaningIn(value, float)));
    }
    return meanings;
  }

  onlyOf(float: number): string | undefined {
    const value = this.#byFloat.at(float, 0);
    if (value === 0 || this.#byFloat.at(float, 1) !== 0) return undefined;
    return value < 0 ? this.#texts[-value - 1] : this.#splits.digitsAt(value - 1, float);
  }

  includes(float: number, meaning: Meaning): boolean {
    for (let position = 0, value; (value = this.#byFloat.at(float, position)) !== 0; position++) {
      if (isSameMeaning(this.#meaningIn(value, float), meaning)) return true;
    }
    return false;
  }

  /** Returns how many meanings the float has with the new one, or 0 where none was added. */
  add(float: number, meaning: Meaning): number {
    const value = typeof meaning === "string" ? -(this.#texts.length + 1) : this.#splits.length + 1;
    const isFirst = this.#byFloat.add(float, value, 1);
    if (!isFirst) {
      // A full list is not searched, since ids that count up would each be compared with all of it.
      if (this.#byFloat.at(float, MANY_MEANINGS - 1) !== 0 || this.includes(float, meaning)) return 0;
      this.#byFloat.add(float, value);
    }
    if (typeof meaning === "string") this.#texts.push(meaning);
    else this.#splits.push(meaning);
    return isFirst ? 1 : this.countOf(float);
  }

  /** Lets go of the text that the latest meanings were sliced from. */
  detach(): void {
    if (this.#detachedTexts === this.#texts.length) return;
    for (const digits of detached(this.#texts.slice(this.#detachedTexts))) this.#texts[this.#detachedTexts++] = digits;
  }

  #meaningIn(value: number, float: number): Meaning {
    return value < 0 ? this.#texts[-value - 1]! : this.#splits.at(value - 1, float);
  }
}
