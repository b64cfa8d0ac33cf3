import { lastBefore } from "./json-keys";
import { QuoteTracker } from "./quote-tracker";
import { scanNumbers } from "./scanner";

const [COMMA, COLON, OPEN_LIST, CLOSE_LIST, CLOSE_OBJECT] = [44, 58, 91, 93, 125];

/** True where a JSON value could stand from `start` to `end`. A key could not. */
export function isInPlaceOfValue(text: string, start: number, end: number): boolean {
  const previous = lastBefore(text, start);
  const before = previous < 0 ? COMMA : text.charCodeAt(previous);
  while (end < text.length && text.charCodeAt(end) <= 32) end++;
  const after = end === text.length ? COMMA : text.charCodeAt(end);
  return (
    (before === COLON || before === COMMA || before === OPEN_LIST) &&
    (after === COMMA || after === CLOSE_LIST || after === CLOSE_OBJECT)
  );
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
