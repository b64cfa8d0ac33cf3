import { isSameValue } from "../../engine/float";

/** A float with this many meanings is in doubt for good, so more need not be kept. Ids that count up have hundreds. */
export const MANY_MEANINGS = 8;

/** Long numbers by their floats. A page may parse thousands at once, so a float with one meaning takes no array. */
export class Meanings {
  readonly #byFloat = new Map<number, string | string[]>();
  /** How many long numbers there are. */
  count = 0;

  get floats(): Iterable<number> {
    return this.#byFloat.keys();
  }

  has(float: number): boolean {
    return this.#byFloat.has(float);
  }

  of(float: number): string[] {
    const meanings = this.#byFloat.get(float) ?? [];
    return typeof meanings === "string" ? [meanings] : meanings;
  }

  /** Returns how many meanings the float has with the new one, or 0 where none was added. */
  add(float: number, digits: string): number {
    const old = this.#byFloat.get(float);
    if (old === undefined) this.#byFloat.set(float, digits);
    else {
      const meanings = this.of(float);
      if (meanings.length >= MANY_MEANINGS || meanings.includes(digits)) return 0;
      // Only a point or an exponent lets two texts be one number.
      if (/\D/.test(digits + meanings.join("")) && meanings.some((each) => isSameValue(each, digits))) return 0;
      this.#byFloat.set(float, [...meanings, digits]);
    }
    this.count++;
    return old === undefined ? 1 : this.of(float).length;
  }
}
