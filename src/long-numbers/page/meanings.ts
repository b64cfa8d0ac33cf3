import { isSameValue } from "../../engine/float";
import { detached } from "./detached";
import { FloatMultimap } from "./float-multimap";
import { digitsOfId, ENDINGS } from "./plain-id";

/** A float with this many meanings is in doubt for good, so more need not be kept. Ids that count up have hundreds. */
export const MANY_MEANINGS = 8;

/** A long number's digits, or only the ending of a plain id. */
export type Meaning = string | number;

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

  of(float: number): string[] {
    const meanings: string[] = [];
    for (let value; (value = this.#byFloat.at(float, meanings.length)) !== 0;) {
      meanings.push(value < ENDINGS ? digitsOfId(float, value) : this.#texts[value - ENDINGS]!);
    }
    return meanings;
  }

  includes(float: number, meaning: Meaning): boolean {
    const first = this.#byFloat.at(float, 0);
    if (first === 0 || first === meaning) return first !== 0;
    const digits = typeof meaning === "number" ? digitsOfId(float, meaning) : meaning;
    const meanings = this.of(float);
    // Only a point or an exponent lets two texts be one number.
    const mayBeRespelled = (): boolean => /[.e]/i.test(digits + meanings.join(""));
    return meanings.includes(digits) || (mayBeRespelled() && meanings.some((each) => isSameValue(each, digits)));
  }

  /** Returns how many meanings the float has with the new one, or 0 where none was added. */
  add(float: number, meaning: Meaning): number {
    const value = typeof meaning === "number" ? meaning : ENDINGS + this.#texts.length;
    let position = 0;
    if (!this.#byFloat.setIfFree(float, position, value)) {
      if (this.#byFloat.at(float, MANY_MEANINGS - 1) !== 0 || this.includes(float, meaning)) return 0;
      while (!this.#byFloat.setIfFree(float, ++position, value));
    }
    if (typeof meaning === "string") this.#texts.push(meaning);
    return position + 1;
  }

  /** Lets go of the text that the latest meanings were sliced from. */
  detach(): void {
    if (this.#detachedTexts === this.#texts.length) return;
    for (const digits of detached(this.#texts.slice(this.#detachedTexts))) this.#texts[this.#detachedTexts++] = digits;
  }
}
