import { floatMisprint, isFloatPrint, isSameValue } from "../../engine/float";
import { withoutSpareZeros } from "../as-sent";
import { detached } from "./detached";
import { FloatMultimap } from "./float-multimap";
import { type Meaning, Meanings } from "./meanings";
import { splitNumber } from "./split-number";
import { QuoteTracker } from "../quote-tracker";
import { isDistinctive, isInWord, NumberScanner, type ScannedNumber } from "../scan";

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
  floats: Pick<Set<number>, "has">;
  /** Called once the whole text has been noted. */
  onFound(digits: string): void;
}

const isWholeString = (text: string, start: number, end: number): boolean =>
  text[start - 1] === '"' && text[end] === '"';

/** Moves the scanner to the next number that may matter. */
function findNext(scanner: NumberScanner, text: string): boolean {
  while (scanner.next()) {
    const { start, end, isInteger } = scanner;
    // Timestamps in milliseconds are common, and too short to matter.
    if ((!isInteger || end - start >= 15) && !isInWord(text, start, end)) return true;
  }
  return false;
}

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
    const only = this.#long.onlyOf(float);
    if (only === undefined || String(float) !== text) return undefined;
    // `JSON.stringify` asks this for each float, so no list is made unless there may be other meanings.
    const mayHaveOthers = this.#quoted.has(float) || this.#floats.has(float);
    return mayHaveOthers && this.#meaningsOf(float).length > 1 ? undefined : only;
  }

  meaningsOf(float: string): string[] {
    return this.#meaningsOf(Number(float));
  }

  count(): { sure: number; inDoubt: number } {
    const counts = { sure: 0, inDoubt: this.named.length };
    for (const float of this.#long.floats) {
      counts[this.#meaningsOf(float).length > 1 ? "inDoubt" : "sure"] += this.#long.countOf(float);
    }
    return counts;
  }

  /** Notes the numbers of a JSON text or an address. Most texts have none, so the listener is made on first need. */
  note(text: string, origin: Origin = "server", makeListener?: () => NumberListener | undefined): void {
    const scanner = new NumberScanner(text);
    if (!findNext(scanner, text)) return;
    const listener = makeListener?.();
    const wanted = this.#noteFrom(scanner, text, origin, listener?.floats);
    this.#long.detach();
    this.#quoted.detach();
    for (const digits of wanted) listener?.onFound(digits);
  }

  /** Notes the scanner's number and all after it. Returns those that have one of the floats. */
  #noteFrom(scanner: NumberScanner, text: string, origin: Origin, floats?: NumberListener["floats"]): string[] {
    const quotes = new QuoteTracker(text);
    const wanted: string[] = [];
    do {
      const { start, end } = scanner;
      const float = this.#noteNumber(text, scanner, quotes.isQuoted(start), origin);
      if (float !== undefined && floats?.has(float)) wanted.push(withoutSpareZeros(text.slice(start, end)));
    } while (findNext(scanner, text));
    return wanted;
  }

  /** Returns the float, unless the number is passed over or counts only under its key. */
  #noteNumber(text: string, number: ScannedNumber, isQuoted: boolean, origin: Origin): number | undefined {
    const { start, end } = number;
    const meaning = splitNumber(text, number) ?? withoutSpareZeros(text.slice(start, end));
    const float = typeof meaning === "string" ? Number(meaning) : meaning.float;
    if (typeof meaning === "string") {
      // JSON has no Infinity to restore, and a run with several points is no number.
      if (!Number.isFinite(float)) return undefined;
      const misprint = floatMisprint(meaning);
      if (misprint === undefined) {
        if (origin === "page" || (origin === "storage" && isQuoted)) return undefined;
        this.#addFloat(float);
        return float;
      }
      if (!isQuoted && !isDistinctive(misprint)) {
        return void this.#addNamed(meaning, misprint, text.slice(Math.max(0, start - 80), start));
      }
    }
    if (!isQuoted) this.#addLong(float, meaning);
    else if (isWholeString(text, start, end)) this.#addQuoted(float, meaning);
    else return undefined;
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
