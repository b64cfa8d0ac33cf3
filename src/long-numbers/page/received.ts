import { floatMisprint, isFloatPrint, isSameValue } from "../../engine/float";
import { withoutSpareZeros } from "../as-sent";
import { detached } from "./detached";
import { FloatMultimap } from "./float-multimap";
import { type Meaning, Meanings } from "./meanings";
import { endingOfId, floatOfId, isPlainId } from "./plain-id";
import { isDistinctive, isInWord, NumberScanner, quoteTracker } from "../scan";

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

/** Asks for the numbers of a text that have certain floats. */
export interface NumberListener {
  wants(float: number): boolean;
  /** Called once the whole text has been noted. */
  onFound(digits: string): void;
}

const isWholeString = (text: string, start: number, end: number): boolean =>
  text[start - 1] === '"' && text[end] === '"';

/** The numbers that the page got from its server or its address, by their floats. A meaning of a float is a number that rounds to it. */
export class ReceivedNumbers {
  readonly #long = new Meanings();
  /** Long numbers that came as strings. They are never restored, but the page may have made floats of them. */
  readonly #quoted = new Meanings();
  /** Numbers that were equal to their float when they came, so that the float may be the true number. Only the keys matter. */
  readonly #floats = new FloatMultimap();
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
      const count = this.#long.countOf(float);
      const mayHaveOthers = this.#quoted.has(float) || this.#floats.has(float);
      counts[count > 1 || (mayHaveOthers && this.#meaningsOf(float).length > 1) ? "inDoubt" : "sure"] += count;
    }
    return counts;
  }

  /** Notes the numbers of a JSON text or an address. */
  note(text: string, origin: Origin = "server", listener?: NumberListener): void {
    const isQuoted = quoteTracker(text);
    const wanted: string[] = [];
    for (const scanner = new NumberScanner(text); scanner.next();) {
      const { start, end, isInteger } = scanner;
      // Timestamps in milliseconds are common, and too short to matter.
      if ((isInteger && end - start < 15) || isInWord(text, start, end)) continue;
      const isId = isInteger && isPlainId(text, start, end);
      const float = isId
        ? this.#noteId(text, start, end, isQuoted(start))
        : this.#noteOther(text, start, end, isQuoted(start), origin);
      if (float !== undefined && listener?.wants(float)) wanted.push(withoutSpareZeros(text.slice(start, end)));
    }
    this.#long.detach();
    this.#quoted.detach();
    for (const digits of wanted) listener?.onFound(digits);
  }

  /** Returns the float, unless the id is passed over. */
  #noteId(text: string, start: number, end: number, isQuoted: boolean): number | undefined {
    if (isQuoted && !isWholeString(text, start, end)) return undefined;
    const ending = endingOfId(text, end);
    const float = floatOfId(text, start, end, ending);
    if (isQuoted) this.#addQuoted(float, ending);
    else this.#addLong(float, ending);
    return float;
  }

  /** Returns the float, unless the number is passed over or counts only under its key. */
  #noteOther(text: string, start: number, end: number, isQuoted: boolean, origin: Origin): number | undefined {
    const digits = withoutSpareZeros(text.slice(start, end));
    const float = Number(digits);
    // JSON has no Infinity to restore, and a run with several points is no number.
    if (!Number.isFinite(float)) return undefined;
    const misprint = floatMisprint(digits);
    if (misprint === undefined) {
      if (origin === "page" || (origin === "storage" && isQuoted)) return undefined;
      this.#addFloat(float);
    } else if (isQuoted) {
      if (!isWholeString(text, start, end)) return undefined;
      this.#addQuoted(float, digits);
    } else if (isDistinctive(misprint)) this.#addLong(float, digits);
    else return void this.#addNamed(digits, misprint, text.slice(Math.max(0, start - 80), start));
    return float;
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
    this.#floats.add(float, 1);
    if (this.#long.has(float)) this.doubtsRaised++;
  }

  #addQuoted(float: number, meaning: Meaning): void {
    if (this.#long.includes(float, meaning) || !this.#hasRoomForOthers()) return;
    if (this.#quoted.add(float, meaning) > 0 && this.#long.has(float)) this.doubtsRaised++;
  }

  #addLong(float: number, meaning: Meaning): void {
    if (this.#long.count >= MOST_LONG_NUMBERS) this.isFull ||= !this.#long.includes(float, meaning);
    else if (this.#long.add(float, meaning) === 2) this.doubtsRaised++;
  }

  #addNamed(token: string, float: string, textBefore: string): void {
    const key = this.named.length < MOST_SHORT_FLOATS && /"([^",]+)"\s*:\s*$/.exec(textBefore)?.[1];
    // Servers in C print 0.1 as 0.10000000000000001, which loses nothing as a float.
    if (!key || isFloatPrint(token) || this.named.some((each) => each.digits === token && each.name === key)) return;
    const [digits = "", name = ""] = detached([token, key]);
    this.named.push({ digits, float, name });
  }
}
