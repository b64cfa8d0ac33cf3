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

export interface ScannedNumber {
  start: number;
  end: number;
  /** The number has no exponent, and there is no point in it or beside it. */
  isInteger: boolean;
  /** The position of its point, where it has just one and no exponent. Otherwise -1. */
  point: number;
}

/** Steps through the numbers that have enough digits to be long or distinctive, each with its sign and exponent. */
export class NumberScanner implements ScannedNumber {
  start = 0;
  end = 0;
  isInteger = false;
  point = -1;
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
      if (!isDigit(probed) && probed !== 46) continue;
      let point = -1;
      let marks = 0;
      let start = probe;
      let end = probe;
      for (; start > 0; start--) {
        const code = text.charCodeAt(start - 1);
        if (code === 46) {
          point = start - 1;
          marks++;
        } else if (code < 48 || code > 57) break;
      }
      for (; end < length; end++) {
        const code = text.charCodeAt(end);
        if (code === 46) {
          point = end;
          marks++;
        } else if (code < 48 || code > 57) break;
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
          point = -1;
          marks++;
        }
      }
      if (text[start - 1] === "-" && !endsInWord(text, start - 1)) start--;
      if (end <= start) continue;
      this.start = start;
      this.end = end;
      this.isInteger = marks === 0;
      this.point = marks === 1 && point >= start && point < end ? point : -1;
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
