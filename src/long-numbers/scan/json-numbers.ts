import { lastBefore } from "./json-keys";
import { QuoteTracker } from "./quote-tracker";
import { scanNumbers } from "./scanner";

function firstFrom(text: string, at: number): string {
  while (text.charCodeAt(at) <= 32) at++;
  return text.charAt(at);
}

/** True where a JSON value could stand from `start` to `end`. A key could not. */
export function isInPlaceOfValue(text: string, start: number, end: number): boolean {
  // The empty string, which is the text's start or end, is found in any other.
  return ":,[".includes(text.charAt(lastBefore(text, start))) && ",]}".includes(firstFrom(text, end));
}

/** Calls `visit` with each number of many digits that is a value of a JSON text, bare or as a whole string. */
export function scanJson(text: string, visit: (start: number, end: number, isQuoted: boolean) => void): void {
  const quotes = new QuoteTracker(text);
  scanNumbers(text, (start, end) => {
    if (text[start - 1] === '"') {
      if (text[end] === '"' && isInPlaceOfValue(text, start - 1, end + 1)) visit(start, end, true);
    } else if (isInPlaceOfValue(text, start, end) && !quotes.isQuoted(start)) visit(start, end, false);
  });
}
