import { floatMisprint, isFloatPrint, isSameValue } from "../../engine/float";
import { withoutSpareZeros } from "../as-sent";
import { Meanings } from "./meanings";
import { isDistinctive, isInWord, quoteTracker, scanNumbers } from "../scan";

const MOST_LONG_NUMBERS = 100_000;
/** Charts and maps load many ordinary floats, and many sites send their ids as strings. */
const MOST_OTHERS = 500_000;
const MOST_SHORT_FLOATS = 100;

/** A long number whose float is as short as `1`, with the JSON key that it came under. */
export interface NamedNumber {
  digits: string;
  float: string;
  name: string;
}

/**
 * Where a text came from, which decides whether a float in it stands for itself. One from the server does, even in a
 * string, since the page may show that string. The page itself puts floats in the strings that it stores, in its own JSON and in its address.
 */
export type Origin = "server" | "storage" | "page";

/** A slice keeps its whole text in memory, and these copies do not. */
export function detached(slices: string[]): string[] {
  return slices.length === 0 ? [] : `,${slices.join()}`.split(",").slice(1);
}

/** True for a whole number of 18 to 21 digits that ends in no zero. No float prints as one, and its float is distinctive. */
function isPlainId(token: string): boolean {
  const { length } = token;
  return (
    length >= 18 && length <= 21 && token.charCodeAt(0) > 48 && token.charCodeAt(length - 1) > 48 && !/\D/.test(token)
  );
}

/** The numbers that the page got from its server or its address, by their floats. A meaning of a float is a number that rounds to it. */
export class ReceivedNumbers {
  readonly #long = new Meanings();
  /** Long numbers that came as strings. They are never restored, but the page may have made floats of them. */
  readonly #quoted = new Meanings();
  /** Numbers that were equal to their float when they came, so that the float may be the true number. */
  readonly #floats = new Set<number>();
  readonly named: NamedNumber[] = [];
  /** A number was left out for lack of room, so no float's meanings are known for sure any more. */
  isFull = false;
  /** Rises when a known float may have come into doubt. */
  doubtsRaised = 0;

  get isEmpty(): boolean {
    return this.#long.count === 0;
  }

  /** True where the text is the float of a long number, just as JavaScript prints it. */
  hasLong(text: string): boolean {
    const float = this.isEmpty ? NaN : Number(text);
    return this.#long.has(float) && String(float) === text;
  }

  /** The one meaning of the float that the text prints, if it has just one. */
  onlyMeaningOf(text: string): string | undefined {
    const float = Number(text);
    if (!this.#long.has(float) || String(float) !== text) return undefined;
    const meanings = this.#meaningsOf(float);
    return meanings.length === 1 ? meanings[0] : undefined;
  }

  meaningsOf(float: string): string[] {
    return this.#meaningsOf(Number(float));
  }

  count(): { sure: number; inDoubt: number } {
    const counts = { sure: 0, inDoubt: this.named.length };
    for (const float of this.#long.floats) {
      counts[this.#meaningsOf(float).length > 1 ? "inDoubt" : "sure"] += this.#long.of(float).length;
    }
    return counts;
  }

  /** Notes the numbers of a JSON text or an address, and then passes each to a listener, which is made only if there are any. */
  note(text: string, origin: Origin = "server", makeListener?: () => ((digits: string) => void) | undefined): void {
    const isQuoted = quoteTracker(text);
    const found = { long: [] as string[], quoted: [] as string[], floats: [] as string[] };
    scanNumbers(text, (start, end) => {
      const token = text.slice(start, end);
      // Timestamps in milliseconds are common, and too short to matter.
      if ((token.length < 15 && !token.includes(".")) || isInWord(text, start, end)) return;
      const isId = isPlainId(token);
      const digits = isId ? token : withoutSpareZeros(token);
      // JSON has no Infinity to restore, and a run with several points is no number.
      if (!isId && !Number.isFinite(Number(digits))) return;
      const float = isId ? "" : floatMisprint(digits);
      if (float === undefined) {
        if (origin === "server" || (origin === "storage" && !isQuoted(start))) found.floats.push(digits);
      } else if (isQuoted(start)) {
        if (text[start - 1] === '"' && text[end] === '"') found.quoted.push(digits);
      } else if (isId || isDistinctive(float)) found.long.push(digits);
      else this.#addNamed(digits, float, text.slice(Math.max(0, start - 80), start));
    });
    for (const digits of detached(found.long)) this.#addLong(digits);
    for (const digits of detached(found.quoted)) this.#addQuoted(digits);
    for (const digits of found.floats) this.#addFloat(Number(digits));
    const all = Object.values(found);
    const listener = all.some(({ length }) => length > 0) ? makeListener?.() : undefined;
    if (listener) for (const numbers of all) numbers.forEach((digits) => listener(digits));
  }

  #meaningsOf(float: number): string[] {
    const long = this.#long.of(float);
    const quoted =
      this.#quoted.count > 0
        ? this.#quoted.of(float).filter((each) => !long.some((other) => isSameValue(each, other)))
        : [];
    const isFloatToo = this.#floats.size > 0 && this.#floats.has(float);
    return quoted.length === 0 && !isFloatToo ? long : [...long, ...quoted, ...(isFloatToo ? [String(float)] : [])];
  }

  #hasRoomForOthers(): boolean {
    this.isFull ||= this.#floats.size + this.#quoted.count >= MOST_OTHERS;
    return !this.isFull;
  }

  #addFloat(float: number): void {
    if (this.#floats.has(float) || !this.#hasRoomForOthers()) return;
    this.#floats.add(float);
    if (this.#long.has(float)) this.doubtsRaised++;
  }

  #addQuoted(digits: string): void {
    const float = Number(digits);
    if (this.#long.of(float).includes(digits) || !this.#hasRoomForOthers()) return;
    if (this.#quoted.add(float, digits) > 0 && this.#long.has(float)) this.doubtsRaised++;
  }

  #addLong(digits: string): void {
    const float = Number(digits);
    if (this.#long.count >= MOST_LONG_NUMBERS) this.isFull ||= !this.#long.of(float).includes(digits);
    else if (this.#long.add(float, digits) === 2) this.doubtsRaised++;
  }

  #addNamed(token: string, float: string, textBefore: string): void {
    const key = this.named.length < MOST_SHORT_FLOATS && /"([^",]+)"\s*:\s*$/.exec(textBefore)?.[1];
    // Servers in C print 0.1 as 0.10000000000000001, which loses nothing as a float.
    if (!key || isFloatPrint(token) || this.named.some((each) => each.digits === token && each.name === key)) return;
    const [digits = "", name = ""] = detached([token, key]);
    this.named.push({ digits, float, name });
  }
}
