import { Boolean, decodeURIComponent, Map, Math, RegExp, Set, String } from "../../../platform/built-ins";
import { JsonKeys } from "../../scan/json-keys";
import { isInPlaceOfValue } from "../../scan/json-numbers";
import { QuoteTracker } from "../../scan/quote-tracker";
import { isInWord, scanNumbers } from "../../scan/scanner";
import type { MeaningTable } from "./meaning-table";
import { isOfInterest, judge, type Sighting, type Span, type Suspect, type Verdict } from "./verdict";

/** What stands between a key and its value, in JSON, a query or form data, plain or encoded. */
const ASSIGNMENT = String.raw`(?:\\?"|%22|\]|%5d)*\s*(?:[:=\0]|%3a)\s*(?:\\?"|%22)?`;
const KEY_BEFORE = new RegExp(String.raw`(?:^|[^\p{L}\d_%-]|%[\da-f]{2})([\p{L}\d_-]+)${ASSIGNMENT}$`, "iu");
const JSON_START = /^\s{0,100}(?:[[{]|[-\d.e+]{1,100}$)/;
const WORD_BEFORE = /(?:[\p{L}\d](?:[ +]|%20)+|[\p{L}\d][-#])$/iu;
const WORD_AFTER = /^(?:(?:[ +]|%20)+\p{L}|-[\p{L}\d])/u;
/** A short float may stand under one key in every row. A few of those are enough to put it in doubt. */
const MOST_SHORT_SPANS = 1000;

function isInLongerString(text: string, start: number, end: number, isQuoted: boolean): boolean {
  if (isQuoted) return text[start - 1] !== '"' || text[end] !== '"' || text[start - 2] === "\\";
  // Most floats stand between delimiters, and the patterns are slow.
  if ("[,:=/".includes(text.charAt(start - 1)) && "],}&/".includes(text.charAt(end))) return false;
  return WORD_BEFORE.test(text.slice(Math.max(0, start - 8), start)) || WORD_AFTER.test(text.slice(end, end + 8));
}

/** True for the whole of a JSON string or of a form's value. A server does not take a number from a link or a sentence. */
function isWholeString(text: string, start: number, end: number): boolean {
  if (text[start - 1] === '"') return text[end] === '"' && isInPlaceOfValue(text, start - 1, end + 1);
  return !JSON_START.test(text) && /^[=\0]&?$/.test(text.charAt(start - 1) + text.charAt(end));
}

/** Makes the function that describes a place in the text. Call that in rising order. */
function spanMaker(text: string, part: number): (start: number, end: number) => Span {
  const quotes = new QuoteTracker(text);
  const jsonKeys = JSON_START.test(text) ? new JsonKeys(text) : undefined;
  return (start, end) => {
    const isQuoted = quotes.isQuoted(start);
    const isInText = isInLongerString(text, start, end, isQuoted);
    const key =
      jsonKeys && !isInText
        ? jsonKeys.at(isQuoted ? start - 1 : start)
        : (KEY_BEFORE.exec(text.slice(Math.max(0, start - 100), start))?.[1] ?? "");
    return { part, start, end, key, isQuoted, isInText };
  };
}

/** Finds the floats that are too short for the scanner, by the names that they would stand under. */
function shortFloatPattern({ shortFloats }: MeaningTable): RegExp | undefined {
  const names = shortFloats.map(({ name }) => (name.match(/[\p{L}\d]/gu) ?? []).join("[-_]?")).filter(Boolean);
  const floats = shortFloats.map(({ float }) => float.replace(/[.+]/g, "\\$&"));
  const anyOf = (patterns: string[]): string => [...new Set(patterns)].join("|");
  if (names.length === 0) return undefined;
  return new RegExp(String.raw`(?:${anyOf(names)})${ASSIGNMENT}(${anyOf(floats)})(?!\w|\.\d)`, "gi");
}

/** Judges each float in the texts of one address or one body. `whole` has the known numbers that stand there with their digits. */
export function judgeTexts(
  texts: string[],
  within: Sighting["within"],
  table: MeaningTable,
): { verdicts: Verdict[]; whole: Set<string> } {
  const spansOf = new Map<string, Span[]>();
  const addSpan = (float: string, span: Span): void =>
    void (spansOf.get(float)?.push(span) ?? spansOf.set(float, [span]));
  const whole = new Set<string>();
  const asStrings = new Set<string>();
  const shortFloats = shortFloatPattern(table);

  texts.forEach((text, part) => {
    const spanAt = spanMaker(text, part);
    const starts = new Set<number>();
    scanNumbers(text, (start, end) => {
      const slice = text.slice(start, end);
      const number = slice.includes("%") ? decodeURIComponent(slice) : slice;
      if (table.received.get(number) ?? table.fieldNumbersWithDigits(number)[0]) {
        whole.add(number);
        if (isWholeString(text, start, end)) asStrings.add(number);
      }
      if (!isOfInterest(table, number) || isInWord(text, start, end)) return;
      if (shortFloats) starts.add(start);
      addSpan(number, spanAt(start, end));
    });

    const shortSpanAt = spanMaker(text, part);
    let count = 0;
    for (const { 0: match, 1: float = "", index } of shortFloats ? text.matchAll(shortFloats) : []) {
      const end = index + match.length;
      if (!starts.has(end - float.length)) addSpan(float, shortSpanAt(end - float.length, end));
      if (++count === MOST_SHORT_SPANS) break;
    }
  });
  const hasAsString = (digits: string): boolean => asStrings.has(digits);
  return { verdicts: [...spansOf].map(([float, spans]) => judge(table, { float, spans, within, hasAsString })), whole };
}

/** The texts with each suspect's meaning in place of its float. */
export function withMeanings(texts: string[], suspects: Suspect[]): string[] {
  const results = texts.map(() => "");
  const reached = texts.map(() => 0);
  const changes = suspects.flatMap(({ spans, float, meaning = float }) => spans.map((span) => ({ span, meaning })));
  for (const { span, meaning } of changes.sort((a, b) => a.span.start - b.span.start)) {
    results[span.part] += texts[span.part]!.slice(reached[span.part], span.start) + meaning;
    reached[span.part] = span.end;
  }
  return texts.map((text, part) => results[part] + text.slice(reached[part]));
}
