import { Math } from "../../platform/built-ins";

// Finds numbers in texts of any size. A regular expression would look at each character, and this skips most of them.

/** The longest text of a field that is searched for numbers. */
export const MAX_SEARCHED_LENGTH = 2 ** 20;
/** The fewest characters of a distinctive float: twelve digits and a point. */
const SHORTEST_NUMBER = 13;
/** No field takes a longer number. */
const LONGEST_NUMBER = 20_000;
const EXPONENT = /e(?:[-+]|%2b)?\d{1,4}(?!\d)/iy;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean => (code | 32) >= 97 && (code | 32) <= 122;

/** The start of a run of digits, less the digits that end an escape such as `%22`, `%2522` or `\u0022`. */
function afterEscape(text: string, start: number): number {
  if (text[start - 1] === "%") return start + (/^252[02]/.test(text.slice(start, start + 4)) ? 4 : 2);
  if (text[start - 2] === "%") return start + 1;
  return text[start - 2] === "\\" && text[start - 1] === "u" ? start + 4 : start;
}

const isDigitOrPoint = (code: number): boolean => code <= 57 && (code >= 48 || code === 46);

/**
 * Calls `visit` with each number that has enough digits to be long or distinctive, with its sign and exponent.
 * It stops where `visit` returns true.
 */
export function scanNumbers(text: string, visit: (start: number, end: number) => boolean | void): void {
  const { length } = text;
  for (let probe = SHORTEST_NUMBER - 1; probe < length; probe += SHORTEST_NUMBER) {
    if (!isDigitOrPoint(text.charCodeAt(probe))) continue;
    let start = probe;
    while (start > 0 && isDigitOrPoint(text.charCodeAt(start - 1))) start--;
    while (probe < length && isDigitOrPoint(text.charCodeAt(probe))) probe++;
    let end = probe;
    if (end - start < SHORTEST_NUMBER || end - start > LONGEST_NUMBER) continue;

    start = afterEscape(text, start);
    if (text[start] === "." && isLetter(text.charCodeAt(start - 1))) start++;
    while (text[end - 1] === ".") end--;
    if ((text.charCodeAt(end) | 32) === 101) {
      EXPONENT.lastIndex = end;
      if (EXPONENT.test(text)) probe = end = EXPONENT.lastIndex;
    }
    if (text[start - 1] === "-" && !endsInWord(text, start - 1)) start--;
    if (end > start && visit(start, end)) return;
  }
}

/** True where a letter, digit or underscore stands before `at`, unless it ends an escape such as `%2C` or `\n`. */
function endsInWord(text: string, at: number): boolean {
  const code = text.charCodeAt(at - 1);
  if (!isLetter(code) && !isDigit(code) && code !== 95) return false;
  return !/(?:%(?:25)?[\da-f]{2}|\\[nrt]|\\u[\da-f]{4})$/i.test(text.slice(Math.max(0, at - 6), at));
}

/** True where the number from `start` to `end` is part of a word, such as a hash. */
export function isInWord(text: string, start: number, end: number): boolean {
  const next = text.charCodeAt(end);
  return isLetter(next) || next === 95 || endsInWord(text, start);
}
