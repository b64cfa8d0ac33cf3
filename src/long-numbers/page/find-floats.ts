import type { Subject } from "../protocol";
import { QuoteTracker } from "../quote-tracker";
import { isDigit, isDistinctive, isInWord, scanNumbers } from "../scan";
import type { KnownNumbers, Sighting, Verdict } from "./table";

/** Where a float stands: in which text, and between which places. */
export interface Span {
  part: number;
  start: number;
  end: number;
  isQuoted: boolean;
}

/** A float that may stand for a long number, with every place that it has in some texts. */
export interface FoundFloat extends Verdict {
  float: string;
  spans: Span[];
}

export function subjectOf({ float, meanings, fieldNumbers }: FoundFloat): Subject {
  return { float, meanings: meanings.slice(0, 3), fieldId: fieldNumbers.at(-1)?.fieldId };
}

/** What stands between a key and its value, in JSON, a query or form data, plain or encoded. */
const ASSIGNMENT = String.raw`(?:\\?"|%22|\]|%5d)*\s*(?:[:=\0]|%3a)\s*(?:\\?"|%22)?`;
const NAME_START = String.raw`(?<=^|[^\w-]|%[\da-f]{2})`;
const WORD_BEFORE = /(?:[\p{L}\d](?:[ +]|%20)+|[\p{L}\d][-#])$/iu;
const WORD_AFTER = /^(?:(?:[ +]|%20)+\p{L}|-[\p{L}\d])/u;
/** A short float may stand under one key in every row. A few of those are enough to put it in doubt. */
const MOST_SHORT_SPANS = 1000;
/** A few numbers of each request are enough to find out a server that rounds. */
const MOST_EXACT = 100;

/** Matches `unit_price` and `unitPrice` alike. */
function patternOf(name: string): string {
  const letters = [...name.replace(/[^\p{L}\d]/gu, "")];
  return letters.length > 0 ? letters.join("[-_]?") : "(?!)";
}

function namesPattern(names: string[]): string {
  return String.raw`(?:${[...new Set(names.map(patternOf))].join("|")})${ASSIGNMENT}`;
}

/** True where a float is part of a longer string, such as a sentence or a query in a JSON string. */
function isInText(text: string, { start, end, isQuoted }: Span): boolean {
  if (isQuoted) return text[start - 1] !== '"' || text[end] !== '"' || text[start - 2] === "\\";
  // Most floats stand between delimiters, and the patterns are slow.
  if ("[,:=/".includes(text.charAt(start - 1)) && "],}&/".includes(text.charAt(end))) return false;
  return WORD_BEFORE.test(text.slice(Math.max(0, start - 8), start)) || WORD_AFTER.test(text.slice(end, end + 8));
}

function addSpan(spans: Map<string, Span[]>, float: string, span: Span): void {
  const earlier = spans.get(float);
  if (earlier) earlier.push(span);
  else spans.set(float, [span]);
}

/** A hash of the last characters of a number. */
function endingOf(text: string, end: number): number {
  let hash = 0;
  for (let at = end - 1; at >= end - 9 && isDigit(text.charCodeAt(at)); at--) {
    hash = (hash * 10 + text.charCodeAt(at)) & 0x3fffffff;
  }
  return hash;
}

function numbersIn(texts: string[]): Set<string> {
  const numbers = new Set<string>();
  for (const text of texts) scanNumbers(text, (start, end) => void numbers.add(text.slice(start, end)));
  return numbers;
}

function findShortFloats(texts: string[], table: KnownNumbers, into: Map<string, Span[]>): void {
  const { shortFloats } = table;
  if (shortFloats.length === 0) return;
  const floats = [...new Set(shortFloats.map(({ float }) => float.replace(/[.+]/g, "\\$&")))].join("|");
  const pattern = new RegExp(
    String.raw`${namesPattern(shortFloats.map(({ name }) => name))}(${floats})(?!\w|\.\d)`,
    "gi",
  );
  texts.forEach((text, part) => {
    const quotes = new QuoteTracker(text);
    let count = 0;
    for (const { 0: match, 1: float = "", index } of text.matchAll(pattern)) {
      const end = index + match.length;
      addSpan(into, float, { part, start: end - float.length, end, isQuoted: quotes.isQuoted(end - 1) });
      if (++count === MOST_SHORT_SPANS) break;
    }
  });
}

/**
 * Asks the table about each float in the texts of one address or one body.
 * `exact` has the fields' numbers that stand there with all their digits, and the first of the other numbers.
 */
export function findFloats(
  texts: string[],
  place: Sighting["place"],
  table: KnownNumbers,
): { found: FoundFloat[]; exact: Set<string> } {
  const spansOf = new Map<string, Span[]>();
  const inFields = new Set(table.fieldNumbers.map(({ digits }) => digits));
  const exact = new Set<string>();
  const hasReceived = !table.received.isEmpty;
  // A body may be full of other long numbers, and their last digits rule most of them out with no string being made.
  const wanted = table.fieldNumbers.flatMap(({ digits, float }) => [digits, float]);
  const endings = hasReceived ? undefined : new Set(wanted.map((each) => endingOf(each, each.length)));
  texts.forEach((text, part) => {
    const quotes = new QuoteTracker(text);
    scanNumbers(text, (start, end) => {
      if (endings && !endings.has(endingOf(text, end))) return;
      const slice = text.slice(start, end);
      const number = slice.includes("%") ? decodeURIComponent(slice) : slice;
      if (inFields.has(number) || (hasReceived && exact.size < MOST_EXACT)) exact.add(number);
      if (!table.has(number) || isInWord(text, start, end)) return;
      if (spansOf.has(number) || isDistinctive(number)) {
        addSpan(spansOf, number, { part, start, end, isQuoted: quotes.isQuoted(start) });
      }
    });
  });
  findShortFloats(texts, table, spansOf);

  const found: FoundFloat[] = [];
  const { shortFloats } = table;
  let numbers: Set<string> | undefined;
  for (const [float, all] of spansOf) {
    const textOf = ({ part }: Span): string => texts[part] ?? "";
    const isUnder = (name: string): ((span: Span) => boolean) => {
      const pattern = new RegExp(`${NAME_START}${namesPattern([name])}$`, "i");
      return (span) => pattern.test(textOf(span).slice(Math.max(0, span.start - 100), span.start));
    };
    const names = shortFloats.flatMap((each) => (each.float === float ? isUnder(each.name) : []));
    const spans = names.length > 0 ? all.filter((span) => names.some((test) => test(span))) : all;
    const verdict = table.ask({
      float,
      place,
      count: spans.length,
      isInText: spans.some((span) => isInText(textOf(span), span)),
      isUnder: (name) => spans.slice(0, MOST_SHORT_SPANS).some(isUnder(name)),
      hasDigits: (digits) => exact.has(digits) || (!inFields.has(digits) && (numbers ??= numbersIn(texts)).has(digits)),
    });
    if (verdict) found.push({ ...verdict, float, spans });
  }
  return { found, exact };
}

/** The texts with digits in place of each span. */
export function replaceSpans(texts: string[], changes: { spans: Span[]; digits: string }[]): string[] {
  const pieces = texts.map((): string[] => []);
  const reached = texts.map(() => 0);
  const all = changes.flatMap(({ spans, digits }) => spans.map((span) => ({ span, digits })));
  for (const { span, digits } of all.sort((a, b) => a.span.start - b.span.start)) {
    pieces[span.part]?.push(texts[span.part]?.slice(reached[span.part], span.start) ?? "", digits);
    reached[span.part] = span.end;
  }
  return texts.map((text, part) => (pieces[part]?.join("") ?? "") + text.slice(reached[part]));
}
