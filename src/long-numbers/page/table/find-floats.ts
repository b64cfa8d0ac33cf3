import { Boolean, decodeURIComponent, Map, Math, Number, RegExp, Set, String } from "../../../platform/built-ins";
import { groupBy } from "../../group-by";
import { JsonKeys } from "../../scan/json-keys";
import { isInPlaceOfValue } from "../../scan/json-numbers";
import { QuoteTracker } from "../../scan/quote-tracker";
import { isInWord, scanNumbers } from "../../scan/scanner";
import type { MeaningTable } from "./meaning-table";
import { type Context, isOfInterest, judge, type Span, type Suspect, type Verdict } from "./verdict";

/** What stands between a key and its value, in JSON, a query or form data, plain or encoded. */
const ASSIGNMENT = String.raw`(?:\\?"|%22|\]|%5d)*\s*(?:[:=\0]|%3a)\s*(?:\\?"|%22)?`;
const KEY_BEFORE = new RegExp(String.raw`(?:^|[^\p{L}\d_%-]|%[\da-f]{2})([\p{L}\d_-]+)${ASSIGNMENT}$`, "iu");
const JSON_START = /^\s{0,100}(?:[[{]|[-\d.e+]{1,100}$)/;
const WORD_BEFORE = /(?:[\p{L}\d](?:[ +]|%20)+|[\p{L}\d][-#])$/iu;
const WORD_AFTER = /^(?:(?:[ +]|%20)+\p{L}|-[\p{L}\d])/u;
/** A quote that begins or ends a string of JSON, or of JSON within that, or what follows the name of a form's value. */
const VALUE_END = /"\s*[:,}\]]|[:,{[]\s*\\?"|\0/;
/** Chinese and Japanese put no space between words. */
const HAS_WORDS = /^(?=.*(?:\s|\\n))(?:.*(?<!\\)\p{L})|[^\P{L}a-zA-Z]/su;
/** A short float may stand under one key in every row. A few of those are enough to put it in doubt. */
const MOST_SHORT_SPANS = 1000;

type TextFacts = Pick<Span, "isInText" | "isAmongWords">;

export interface Findings {
  verdicts: Verdict[];
  /** The known numbers that stand there with their digits, and the places of those that are from a field. */
  whole: Map<string, Span[]>;
  keysOf: (number: string) => string[];
}

/** The text around a number up to the ends of its JSON string or form value, or "" where it is in neither. */
function valueAround(text: string, start: number, end: number, isQuoted: boolean): string {
  const isAfterName = text.lastIndexOf("\0", Math.min(start, 200)) >= 0;
  const ends = isQuoted || isAfterName ? VALUE_END : /["=&?/]|%22/i;
  const before = text.slice(Math.max(0, start - 60), start).split(ends);
  const around = `${before.at(-1)}0${text.slice(end, end + 60).split(ends)[0]}`;
  if (ends === VALUE_END) return around;
  // A form's value has no white space until it is decoded.
  if (/\s/.test(around)) return "";
  return around.replace(/\+|%([\da-f]{2})/gi, (_, code = "20") => String.fromCharCode(Number(`0x${code}`)));
}

function textFactsOf(text: string, start: number, end: number, isQuoted: boolean): TextFacts {
  // Most floats are a whole value, and the patterns are slow.
  const isWhole = isQuoted
    ? text[start - 1] === '"' && text[end] === '"' && text[start - 2] !== "\\"
    : "[,:=/".includes(text.charAt(start - 1)) && "],}&/".includes(text.charAt(end));
  if (isWhole) return { isInText: false, isAmongWords: false };
  const isAmongWords = HAS_WORDS.test(valueAround(text, start, end, isQuoted));
  const [before, after] = [text.slice(Math.max(0, start - 8), start), text.slice(end, end + 8)];
  return { isInText: isAmongWords || isQuoted || WORD_BEFORE.test(before) || WORD_AFTER.test(after), isAmongWords };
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
    const { isInText, isAmongWords } = textFactsOf(text, start, end, isQuoted);
    const key =
      jsonKeys && !isInText
        ? jsonKeys.at(isQuoted ? start - 1 : start)
        : (KEY_BEFORE.exec(text.slice(Math.max(0, start - 100), start))?.[1] ?? "");
    return { part, start, end, key, isQuoted, isInText, isAmongWords };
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

/** Judges each float in the texts of one address or one body. */
export function judgeTexts(texts: string[], context: Context, table: MeaningTable): Findings {
  const spansOf = new Map<string, Span[]>();
  const addSpan = (float: string, span: Span): void =>
    void (spansOf.get(float)?.push(span) ?? spansOf.set(float, [span]));
  const whole = new Map<string, Span[]>();
  const asStrings = new Set<string>();
  const shortFloats = shortFloatPattern(table);

  texts.forEach((text, part) => {
    const spanAt = spanMaker(text, part);
    const starts = new Set<number>();
    scanNumbers(text, (start, end) => {
      const slice = text.slice(start, end);
      const number = slice.includes("%") ? decodeURIComponent(slice) : slice;
      const isFromField = table.fieldNumbersWithDigits(number).length > 0;
      if (isFromField || table.received.get(number)) {
        if (!whole.has(number)) whole.set(number, []);
        if (isFromField) whole.get(number)?.push(spanAt(start, end));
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
  // A float in a sentence has no bearing on the same float as a value.
  const verdicts = [...spansOf].flatMap(([float, all]) =>
    [...groupBy(all, (span) => span.isAmongWords).values()].map((spans) =>
      judge(table, { ...context, float, spans, hasAsString }),
    ),
  );
  const keysOf = (number: string): string[] => (spansOf.get(number) ?? whole.get(number) ?? []).map(({ key }) => key);
  return { verdicts, whole, keysOf };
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
