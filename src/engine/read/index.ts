import { LONGEST_WORD, readAffixes } from "./affixes";
import { markInPrice } from "./currency";
import { faultAt, readDigits, STRAY } from "./digits";
import { type Candidate, type Reading, type TextFault, withCandidates } from "../fault";
import { fold, unfoldIndex } from "./fold";
import { endsInOpenGroup, GROUP_OR_DECIMAL } from "./groups";
import { MAX_TEXT_LENGTH } from "../limits";
import type { Separators } from "../options";
import { meaningOf } from "./words";

export { fold } from "./fold";
export { isNoArithmetic } from "./lookalikes";

/** A point after a word ends an abbreviation (`Rs.100`, `रु.100`, `S/.100`), so it is no decimal mark. */
const FIRST_DIGIT = /(?:[.,\u066b](?<![\p{L}\p{M}/].))?\d/u;
const LAST_DIGIT = /\d([.,\u066b]?)\D*$/;
export const RADIX_NUMBER = /0x[\da-f]+(?:_[\da-f]+)*|0b[01]+(?:_[01]+)*|0o[0-7]+(?:_[0-7]+)*/.source;
const RADIX = new RegExp(`^([-+]?)(${RADIX_NUMBER})$`, "i");
const START_OF_NUMBER = /^[-+( \p{Sc}]*(?:[.,\u066b]|0[xbo])?$/u;

/** Reads text that `fold` has normalised. */
export function readFolded(text: string, separators: Separators): Reading {
  const trimmed = text.trim();
  if (trimmed === "") return { value: "" };
  const margin = text.length - text.trimStart().length;
  if (trimmed.includes("\t")) return { fault: { cause: "severalValues", at: text.indexOf("\t", margin) } };

  const [, sign, radix] = RADIX.exec(trimmed) ?? [];
  if (radix) {
    const size = BigInt(radix.replaceAll("_", ""));
    return { fault: { cause: "radix", candidates: [String(sign === "-" ? -size : size)] } };
  }

  const start = text.search(FIRST_DIGIT);
  const last = LAST_DIGIT.exec(text);
  if (START_OF_NUMBER.test(trimmed)) return { fault: { cause: "unfinished" } };
  if (!last) {
    return { fault: { ...faultAt(text, margin), word: /^\p{L}.*/u.exec(trimmed)?.[0].slice(0, LONGEST_WORD) } };
  }
  const end = last.index + 1 + (last[1]?.length ?? 0);
  if (/^[eE][+-]?$/.test(text.slice(end)) && !STRAY.test(text.slice(start, end))) {
    return { fault: { cause: "unfinished", at: end } };
  }

  const { negative, dropped, words, fault: affixFault } = readAffixes(text, start, end);
  const signed = (value: string): string => (negative ? `-${value}` : value);
  // A mark that ends the digits is punctuation, except in a price such as `1.234,-`.
  const isPunctuated = /^[.,](?![-—])/.test(text.slice(end - 1, end + 1));
  const digits = text.slice(start, isPunctuated ? end - 1 : end);
  const meaning =
    affixFault?.cause === "letters" ? meaningOf(words.before, words.after, text, separators.language) : undefined;
  // The decimals in `$1.250 million` are no cents.
  const currency = meaning?.cause === "magnitude" ? undefined : (dropped ?? meaning?.currency);
  const mark = currency && GROUP_OR_DECIMAL.test(digits) ? markInPrice(currency, text) : undefined;
  const { value, fault, doubt } = readDigits(digits, separators, mark);
  const candidatesFor = (each: string): Candidate[] =>
    meaning?.candidates(signed(each)) ?? (affixFault ? [] : [[signed(each), ""]]);
  const inWholeText = (inDigits: TextFault): TextFault =>
    withCandidates(
      { ...inDigits, at: inDigits.at === undefined ? undefined : start + inDigits.at },
      inDigits.candidates?.flatMap((each) => candidatesFor(each).slice(0, 1)) ?? [],
    );

  if (fault) return { fault: inWholeText(fault) };
  if (!affixFault) return { value: signed(value), dropped, doubt: doubt && inWholeText(doubt) };
  if (doubt) return { fault: inWholeText(doubt) };
  const { cause = affixFault.cause, word = affixFault.word } = meaning ?? {};
  // One letter is seldom an abbreviation, so the point of `x.5` may well be the number's.
  const letter =
    cause === "letters" && /^\d+$/.test(digits) ? /^ *(\p{L})\.$/u.exec(text.slice(0, start))?.[1] : undefined;
  const asDecimals: Candidate[] = letter && !words.after ? [[signed(`0.${digits}`), letter]] : [];
  return { fault: withCandidates({ ...affixFault, cause, word }, [...asDecimals, ...candidatesFor(value)]) };
}

/** Runs `reader` on the folded text, within the length limit, and reports places in the text as it was given. */
export function readUnfolded(text: string, separators: Separators, reader: typeof readFolded): Reading {
  if (text.length > MAX_TEXT_LENGTH) return { fault: { cause: "tooLong" } };
  const reading = reader(fold(text, separators), separators);
  if (reading.fault?.at === undefined) return reading;
  return { fault: { ...reading.fault, at: unfoldIndex(text, reading.fault.at, separators) } };
}

/** Reads a number as people type and paste it. It never guesses: a text in doubt is a fault. */
export function read(text: string, separators: Separators): Reading {
  if (text.length <= MAX_TEXT_LENGTH && /^-?\d+$/.test(text)) return { value: text };
  const reading = readUnfolded(text, separators, readFolded);
  if (reading.fault) return reading;
  const bare = text
    .trim()
    .replace(separators.decimalSeparator, ".")
    .replace(/^\+|\.(?!\d)/g, "");
  return { ...reading, interpreted: bare !== reading.value };
}

/** True where more digits would turn the text into a grouped number: `1,2` may become `1,234`. */
export function hasOpenGroup(text: string, separators: Separators): boolean {
  if (text.length > MAX_TEXT_LENGTH || /^-?\d*$/.test(text)) return false;
  const folded = fold(text, separators);
  const start = folded.search(FIRST_DIGIT);
  return start >= 0 && endsInOpenGroup(folded.slice(start), separators);
}
