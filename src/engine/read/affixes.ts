import { isCurrency } from "./currency";
import type { TextFault } from "../fault";

export interface Affixes {
  negative: boolean;
  dropped?: string;
  fault?: TextFault;
  /** The words that are no currency, on each side. */
  words: { before: string; after: string };
}

/** A fault quotes no more of a word than this. */
export const LONGEST_WORD = 40;

const TOKEN = /[-+()%]|[^-+()%\s](?:[^-+()%]*[^-+()%\s])?/g;

/** A generator, so that a long text is not split further than its first bad token. */
function* tokensAround(text: string, start: number, end: number): Generator<[string, number, "before" | "after"]> {
  for (const match of text.slice(0, start).matchAll(TOKEN)) yield [match[0], match.index, "before"];
  for (const match of text.slice(end).matchAll(TOKEN)) yield [match[0], end + match.index, "after"];
}

/** Reads what stands around the digits, which run from `start` to `end` of the folded text. */
export function readAffixes(text: string, start: number, end: number): Affixes {
  // `100.–` and `100,-` are prices: the dash stands for no cents.
  const endsInMark = !/\d/.test(text.charAt(end - 1));
  const suffixStart = end + (endsInMark ? (/^(?:--?|—)/.exec(text.slice(end))?.[0].length ?? 0) : 0);

  // The punctuation of the sentence that the number was copied from.
  const unpunctuated = text.trimEnd().replace(/[.,;:]$/, "");

  // An inch mark is a unit, but `5'11"` has two, and its digits are not one number.
  const unit = text.includes("_") ? /[\p{L}°]/u : /[\p{L}°"″]/u;
  const words = { before: "", after: "" };
  let sign: string | undefined;
  let closed = false;
  let dropped: string | undefined;
  let fault: TextFault | undefined;
  for (const [token, at, side] of tokensAround(unpunctuated, start, suffixStart)) {
    const isSign = side === "before" ? /^[-+(]$/.test(token) : token === "-" && at === end;
    if (isSign && !sign) sign = token;
    else if (token === ")" && side === "after" && sign === "(" && !closed) closed = true;
    else if (!dropped && (token === "%" || isCurrency(token, side))) dropped = token;
    // The brackets of `sqrt(2)` are no minus, so its digits must not be offered.
    else if (side === "before" && /\p{L}$/u.test(token) && text[at + token.length] === "(") {
      return { negative: false, words, fault: { cause: "sumSyntax", at, word: token.slice(0, LONGEST_WORD) } };
    }
    // In `1½ cups` the digits alone are not the number, so they must not be offered.
    else if (unit.test(token) && !/^\p{N}/u.test(token)) {
      fault ??= { cause: "letters", at, word: token.slice(0, LONGEST_WORD) };
      words[side] += ` ${token}`;
    } else return { negative: false, words, fault: { cause: "badCharacter", at: fault?.at ?? at } };
  }
  if (sign === "(" && !closed) fault = { cause: "unfinished" };
  return { negative: sign !== undefined && sign !== "+", dropped, words, fault };
}
