import { Exact } from "../exact";
import type { TextFault } from "../fault";
import { isCode, isCurrency } from "./currency";
import { powersOf } from "./magnitudes";

/** What the words beside a number may do to it. */
export interface Meaning {
  cause: TextFault["cause"];
  /** The values that the whole text may stand for, the likeliest first. */
  readings: (value: string) => string[];
}

/** Lone letters count as capitals only: `5 s` and `5 h` are times. */
const DEBIT = /^(?:[DS]|[Dd][RrBb]|[Dd][eé]bit|DEBIT|[Ss]oll|SOLL|[Mm]inus|MINUS)$/;
const CREDIT = /^(?:[CH]|[Cc][Rr]|[Cc]r[eé]dit|CREDIT|[Hh]aben|HABEN)$/;
/** Chinese, Japanese and Korean have no spaces, so each character counts as a word. `m²` and `°C` are units. */
const WORD = /[\u4e00-\ud7af]|(?:(?![\u4e00-\ud7af])[\p{L}\p{M}²³°])+/gu;
/** More words than these are a sentence, in which any of them may change the number. */
const MOST_WORDS = 12;

function wordsIn(text: string, language = ""): string[] {
  // A `T` is a thousand in German, and before a euro sign. In `$2T` it is a trillion.
  const thousand = /^de/.test(language) ? /\bT\b/ : /\bT(?= ?€)/;
  return (text.replace(thousand, "k").match(WORD) ?? []).slice(0, MOST_WORDS + 1).flatMap((word) => {
    // `kEUR` and `TEUR` are thousands.
    if (/^[kKTM]...$/.test(word) && isCode(word.slice(1))) return word.charAt(0).replace("T", "k");
    return isCurrency(word, "after") ? [] : word;
  });
}

export function meaningOf(textBefore: string, textAfter: string, language?: string): Meaning {
  const [before, after] = [wordsIn(textBefore, language), wordsIn(textAfter, language)];
  const words = [...before, ...after];
  if (words.length > MOST_WORDS) return { cause: "letters", readings: () => [] };
  const isDebit = words.some((word) => DEBIT.test(word));
  // After the digits `Cr` is a crore as well. Its bare offer is then the credit.
  const isCrore = /^[Cc]r$/.test(after[0] ?? "");
  const isSigned = isDebit || (!isCrore && words.some((word) => CREDIT.test(word)));
  const unsigned = (list: string[]): string[] =>
    list.filter((word) => !isSigned || !(DEBIT.test(word) || CREDIT.test(word)));
  const powers = powersOf(unsigned(before), unsigned(after), language);
  const multiplied = (value: string): string[] =>
    powers?.map((power) => new Exact(value).times(`1e${power}`).toFixed()) ?? [value];

  if (isSigned) {
    const bothSigns = (value: string): string[] => {
      const size = value.replace(/^-/, "");
      return isDebit || size !== value ? [`-${size}`, size] : [size, `-${size}`];
    };
    return { cause: "signWord", readings: (value) => multiplied(value).flatMap(bothSigns) };
  }
  if (!powers) return { cause: "letters", readings: multiplied };
  return { cause: "magnitude", readings: (value) => (powers.length ? [...multiplied(value), value] : []) };
}
