import { floatMisprint, isFloatPrint, normalise } from "../../engine/float";
import { isValue } from "../../engine/value";
import { isDistinctive, isInWord, quoteTracker, scanNumbers } from "../scan";

const MOST_LONG_NUMBERS = 100_000;
/** Charts and maps load many ordinary floats, which take less room. */
const MOST_FLOATS = 500_000;
const MOST_SHORT_FLOATS = 100;

/** A long number whose float is as short as `1`, with the JSON key that it came under. */
export interface NamedNumber {
  digits: string;
  float: string;
  name: string;
}

/** A slice keeps the whole response in memory, and this copy does not. */
export const detached = (slice: string): string => ` ${slice}`.slice(1);

/** The numbers that the page got from its server or its address, by their floats. It forgets none. */
export class ReceivedNumbers {
  readonly #long = new Map<string, string[]>();
  /** The floats that came as such. Each is one more meaning of itself. */
  readonly #floats = new Set<number>();
  #longCount = 0;
  readonly named: NamedNumber[] = [];
  /** A number was left out for lack of room, so no float's meanings are known for sure any more. */
  isFull = false;
  /** Counts the floats that went from one long meaning to several. */
  doubtsRaised = 0;

  get isEmpty(): boolean {
    return this.#long.size === 0;
  }

  hasLong(float: string): boolean {
    return this.#long.has(float);
  }

  meaningsOf(float: string): string[] {
    const long = this.#long.get(float) ?? [];
    return this.#floats.size > 0 && this.#floats.has(Number(float)) ? [...long, float] : long;
  }

  count(): { sure: number; inDoubt: number } {
    const counts = { sure: 0, inDoubt: this.named.length };
    for (const [float, { length }] of this.#long) {
      counts[this.meaningsOf(float).length > 1 ? "inDoubt" : "sure"] += length;
    }
    return counts;
  }

  /** Notes the numbers of a JSON text or an address. `onNumber` is called with each one that has not come before. */
  note(text: string, onNumber?: (digits: string, float: string) => void): void {
    const isQuoted = quoteTracker(text);
    scanNumbers(text, (start, end) => {
      const digits = text.slice(start, end);
      // Timestamps in milliseconds are common, and too short to matter.
      if (digits.length < 15 && !digits.includes(".")) return;
      if (isInWord(text, start, end) || !isValue(digits)) return;
      const float = floatMisprint(digits);
      let isNew = false;
      // A float in a string stands for itself too, since the page may show that string. A long number there is safe.
      if (float === undefined) isNew = this.#addFloat(digits);
      else if (isQuoted(start) || !Number.isFinite(Number(float))) return;
      else if (isDistinctive(float)) isNew = this.#addLong(digits, float);
      else this.#addNamed(digits, float, text.slice(Math.max(0, start - 80), start));
      if (isNew) onNumber?.(digits, float ?? String(Number(digits)));
    });
  }

  #addFloat(digits: string): boolean {
    const float = Number(digits);
    if (this.#floats.has(float)) return false;
    if (this.#floats.size >= MOST_FLOATS) this.isFull = true;
    else this.#floats.add(float);
    if (!this.isEmpty && this.#long.has(String(float))) this.doubtsRaised++;
    return true;
  }

  #addLong(digits: string, float: string): boolean {
    const meanings = this.#long.get(float);
    if (meanings?.some((each) => each === digits || normalise(each) === normalise(digits))) return false;
    if (this.#longCount >= MOST_LONG_NUMBERS) return (this.isFull = true);
    this.#longCount++;
    if (!meanings) this.#long.set(float, [detached(digits)]);
    else if (meanings.push(detached(digits)) === 2) this.doubtsRaised++;
    return true;
  }

  #addNamed(digits: string, float: string, textBefore: string): void {
    const name = /"([^"]+)"\s*:\s*$/.exec(textBefore)?.[1];
    // Servers in C print 0.1 as 0.10000000000000001, which loses nothing as a float.
    if (!name || isFloatPrint(digits) || this.named.length >= MOST_SHORT_FLOATS) return;
    if (this.named.some((each) => each.digits === digits && each.name === name)) return;
    this.named.push({ digits: detached(digits), float, name: detached(name) });
  }
}
