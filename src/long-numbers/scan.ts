// Finds numbers in texts of any size. A regular expression would look at each character, and this skips most of them.

/** The fewest characters of a distinctive float: twelve digits and a point. */
const SHORTEST = 13;
/** No field takes a longer number. */
const LONGEST = 20_000;
const EXPONENT = /e(?:[-+]|%2b)?\d{1,4}(?!\d)/iy;

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;
export const isLetter = (code: number): boolean => (code | 32) >= 97 && (code | 32) <= 122;

/** True for a float with so many digits that a text does not have it by chance, as it may have `1` or `0.5`. */
export function isDistinctive(float: string): boolean {
  // Most floats of long numbers are settled by their length, which is quicker than the pattern.
  if (float.length >= 18 && float.charCodeAt(0) > 48) return true;
  const { length } = float.replace(/^[-0.]+|\.|e.*/g, "");
  return length >= (float.includes(".") ? 12 : 15);
}

/** The start of a run of digits, less the digits that end an escape such as `%22` or `\u0022`. */
function afterEscape(text: string, start: number): number {
  if (text[start - 1] === "%") return start + (/^25[\da-f]{2}/i.test(text.slice(start, start + 4)) ? 4 : 2);
  if (text[start - 2] === "%") return start + 1;
  return text[start - 2] === "\\" && text[start - 1] === "u" ? start + 4 : start;
}

/** Steps through the numbers that have enough digits to be long or distinctive, each with its sign and exponent. */
export class NumberScanner {
  start = 0;
  end = 0;
  /** The number has no exponent, and there is no point in it or beside it. */
  isInteger = false;
  readonly #text: string;
  #probe = SHORTEST - 1;

  constructor(text: string) {
    this.#text = text;
  }

  next(): boolean {
    const text = this.#text;
    const { length } = text;
    for (let probe = this.#probe; probe < length; probe += SHORTEST) {
      const probed = text.charCodeAt(probe);
      // Much of this runs before the browser has optimised it, when a call to `isDigit` is slow.
      if (probed > 57 || (probed < 48 && probed !== 46)) continue;
      let isInteger = true;
      let start = probe;
      let end = probe;
      for (; start > 0; start--) {
        const code = text.charCodeAt(start - 1);
        if (code === 46) isInteger = false;
        else if (code < 48 || code > 57) break;
      }
      for (; end < length; end++) {
        const code = text.charCodeAt(end);
        if (code === 46) isInteger = false;
        else if (code < 48 || code > 57) break;
      }
      probe = end;
      if (end - start < SHORTEST || end - start > LONGEST) continue;

      start = afterEscape(text, start);
      if (text[start] === "." && isLetter(text.charCodeAt(start - 1))) start++;
      while (text[end - 1] === ".") end--;
      if ((text.charCodeAt(end) | 32) === 101) {
        EXPONENT.lastIndex = end;
        if (EXPONENT.test(text)) {
          probe = end = EXPONENT.lastIndex;
          isInteger = false;
        }
      }
      if (text[start - 1] === "-" && !endsInWord(text, start - 1)) start--;
      if (end <= start) continue;
      this.start = start;
      this.end = end;
      this.isInteger = isInteger;
      this.#probe = probe + SHORTEST;
      return true;
    }
    return false;
  }
}

/** Calls `visit` with each number of a `NumberScanner`. It stops where `visit` returns true. */
export function scanNumbers(text: string, visit: (start: number, end: number) => boolean | void): void {
  for (const scanner = new NumberScanner(text); scanner.next();) if (visit(scanner.start, scanner.end)) return;
}

/** True where a letter, digit or underscore stands before `at`, unless it ends an escape such as `%2C` or `\n`. */
export function endsInWord(text: string, at: number): boolean {
  const code = text.charCodeAt(at - 1);
  if (!isLetter(code) && !isDigit(code) && code !== 95) return false;
  return !/(?:%(?:25)?[\da-f]{2}|\\[nrt]|\\u[\da-f]{4})$/i.test(text.slice(Math.max(0, at - 6), at));
}

/** True where the number from `start` to `end` is part of a word, such as a hash. */
export function isInWord(text: string, start: number, end: number): boolean {
  const next = text.charCodeAt(end);
  return isLetter(next) || next === 95 || endsInWord(text, start);
}

/** Makes a test for whether a place is between double quotes on its line. Ask about the places in rising order. */
export function quoteTracker(text: string): (at: number) => boolean {
  let knownAt = 0;
  let wasInside = false;
  return (at) => {
    let isFlipped = false;
    for (let index = at - 1; index >= knownAt; index--) {
      const code = text.charCodeAt(index);
      if (code === 10) wasInside = false;
      else if (code !== 34) continue;
      else {
        let before = index - 1;
        while (text[before] === "\\") before--;
        const isEscaped = (index - before) % 2 === 0;
        // Only a quote at the start of a value or a key can open a string. Any other settles the matter.
        if (!isEscaped && (index === 0 || "{[(,:= \t\r\n\u00a0".includes(text.charAt(index - 1)))) {
          isFlipped = !isFlipped;
          continue;
        }
        wasInside = isEscaped;
      }
      break;
    }
    knownAt = at;
    return (wasInside = wasInside !== isFlipped);
  };
}
