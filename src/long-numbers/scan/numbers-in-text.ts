import { isValue } from "../../engine/value";
import { QuoteTracker } from "./quote-tracker";
import { MAX_SEARCHED_LENGTH, scanNumbers } from "./scanner";

export const MOST_NUMBERS = 2000;

const STANDS_AFTER = /^$|[\s[{(,:=\p{Sc}]/u;
const STANDS_BEFORE = /^$|^[\s\]}),;!?]|^[.:](?!\S)/;
const LINK_START = /(?:\/\/|www\.)[^\s"]*$/;
const LONGEST_LINK = 200;

/** The numbers of many digits that stand by themselves or as bare JSON values: not in a link, a word or quotes. */
export function numbersInText(text: string, most = MOST_NUMBERS): string[] {
  if (text.length > MAX_SEARCHED_LENGTH) return [];
  const numbers: string[] = [];
  const quotes = new QuoteTracker(text);
  scanNumbers(text, (start, end) => {
    const before = text.charAt(start - 1);
    if (!STANDS_AFTER.test(before) || !STANDS_BEFORE.test(text.slice(end, end + 2)) || quotes.isQuoted(start)) {
      return false;
    }
    const number = text.slice(start, end);
    // Digits with a zero in front are a code, which no page should take for a number.
    if (!isValue(number) || /^-?0\d/.test(number)) return false;
    if (/\S/.test(before) && LINK_START.test(text.slice(Math.max(0, start - LONGEST_LINK), start))) return false;
    return numbers.push(number) === most;
  });
  return numbers;
}
