import { floatMisprint, isFloatPrint, isSameValue } from "../../engine/float";
import { isValue } from "../../engine/value";
import { withoutSpareZeros } from "../as-sent";
import { isDistinctive, isInWord, quoteTracker, scanNumbers } from "../scan";

const MOST_LONG_NUMBERS = 100_000;
/** Charts and maps load many ordinary floats, and many sites send their ids as strings. */
const MOST_OTHERS = 500_000;
const MOST_SHORT_FLOATS = 100;
/** A float with this many meanings is in doubt for good, so more need not be kept. Ids that count up have hundreds. */
export const MANY_MEANINGS = 8;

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

/** A slice keeps the whole response in memory, and this copy does not. */
export const detached = (slice: string): string => ` ${slice}`.slice(1);

/** The numbers that the page got from its server or its address, by their floats. It forgets no meaning that matters. */
export class ReceivedNumbers {
  readonly #long = new Map<string, string[]>();
  /** Long numbers that came as strings. They are never restored, but the page may have made floats of them. */
  readonly #quoted = new Map<string, string[]>();
  /** The floats that came as such. Each is one more meaning of itself. */
  readonly #floats = new Set<number>();
  #longCount = 0;
  readonly named: NamedNumber[] = [];
  /** A number was left out for lack of room, so no float's meanings are known for sure any more. */
  isFull = false;
  /** Rises when a known float may have come into doubt. */
  doubtsRaised = 0;

  get isEmpty(): boolean {
    return this.#long.size === 0;
  }

  hasLong(float: string): boolean {
    return this.#long.has(float);
  }

  meaningsOf(float: string): string[] {
    let meanings = this.#long.get(float) ?? [];
    const quoted = this.#quoted.size > 0 ? this.#quoted.get(float) : undefined;
    if (quoted)
      meanings = [...meanings, ...quoted.filter((each) => !meanings.some((other) => isSameValue(each, other)))];
    return this.#floats.size > 0 && this.#floats.has(Number(float)) ? [...meanings, float] : meanings;
  }

  count(): { sure: number; inDoubt: number } {
    const counts = { sure: 0, inDoubt: this.named.length };
    for (const [float, { length }] of this.#long) {
      counts[this.meaningsOf(float).length > 1 ? "inDoubt" : "sure"] += length;
    }
    return counts;
  }

  /** Notes the numbers of a JSON text or an address, and calls `onNumber` with each. */
  note(text: string, origin: Origin = "server", onNumber?: (digits: string, float: string) => void): void {
    const isQuoted = quoteTracker(text);
    scanNumbers(text, (start, end) => {
      const token = text.slice(start, end);
      // Timestamps in milliseconds are common, and too short to matter.
      if (token.length < 15 && !token.includes(".")) return;
      if (isInWord(text, start, end) || !isValue(token)) return;
      const digits = token.charCodeAt(0) > 48 ? token : withoutSpareZeros(token);
      const float = floatMisprint(digits);
      if (float === undefined) {
        if (origin === "page" || (origin === "storage" && isQuoted(start))) return;
        this.#addFloat(Number(digits));
      } else if (float.endsWith("y")) {
        // JSON has no Infinity to restore.
        return;
      } else if (isQuoted(start)) {
        if (text[start - 1] === '"' && text[end] === '"') this.#addQuoted(digits, float);
      } else if (isDistinctive(float)) this.#addLong(digits, float);
      else this.#addNamed(digits, float, text.slice(Math.max(0, start - 80), start));
      onNumber?.(digits, float ?? String(Number(digits)));
    });
  }

  #hasRoomForOthers(): boolean {
    this.isFull ||= this.#floats.size + this.#quoted.size >= MOST_OTHERS;
    return !this.isFull;
  }

  #addFloat(float: number): void {
    if (this.#floats.has(float) || !this.#hasRoomForOthers()) return;
    this.#floats.add(float);
    if (!this.isEmpty && this.#long.has(String(float))) this.doubtsRaised++;
  }

  #addQuoted(digits: string, float: string): void {
    const isKnown = this.#long.get(float)?.[0] === digits;
    if (isKnown || !this.#hasRoomForOthers()) return;
    if (addMeaning(this.#quoted, digits, float) > 0 && this.#long.has(float)) this.doubtsRaised++;
  }

  #addLong(digits: string, float: string): void {
    if (this.#longCount >= MOST_LONG_NUMBERS) return void (this.isFull ||= !this.#long.get(float)?.includes(digits));
    const count = addMeaning(this.#long, digits, float);
    if (count > 0) this.#longCount++;
    if (count === 2) this.doubtsRaised++;
  }

  #addNamed(digits: string, float: string, textBefore: string): void {
    const name = this.named.length < MOST_SHORT_FLOATS && /"([^"]+)"\s*:\s*$/.exec(textBefore)?.[1];
    // Servers in C print 0.1 as 0.10000000000000001, which loses nothing as a float.
    if (!name || isFloatPrint(digits) || this.named.some((each) => each.digits === digits && each.name === name))
      return;
    this.named.push({ digits: detached(digits), float, name: detached(name) });
  }
}

/** Returns how many meanings the float has with the new one, or 0 where none was added. */
function addMeaning(table: Map<string, string[]>, digits: string, float: string): number {
  const meanings = table.get(float);
  if (!meanings) table.set(float, [detached(digits)]);
  else if (meanings.length >= MANY_MEANINGS || meanings.includes(digits)) return 0;
  else if (/\D/.test(digits + meanings.join("")) && meanings.some((each) => isSameValue(each, digits))) return 0;
  return meanings?.push(detached(digits)) ?? 1;
}
