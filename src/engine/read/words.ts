import { Exact } from "../exact";
import type { Candidate, TextFault } from "../fault";
import { isCode, isCurrency } from "./currency";
import { findMagnitude } from "./magnitudes";
import { findSignWord } from "./signs";

/** What the words beside a number may do to it. */
export interface Meaning {
  cause: TextFault["cause"];
  /** The word that may be a sign. */
  word?: string;
  currency?: string;
  /** The values that the whole text may stand for, the likeliest first. */
  candidates: (value: string) => Candidate[];
}

/** Chinese, Japanese and Korean have no spaces, so each character counts as a word. `m²`, `m/s` and `°C` are units. */
const WORD = /\p{Sc}|m\/(?:s|h|min)\b²?|[\u4e00-\ud7af]|(?:(?![\u4e00-\ud7af])[\p{L}\p{M}²³°])+/gu;
const CURRENCY_NAME = /^(?:euro|dollar|d[oó]lar|peso|reais|рубл|đồng|rupiah|(?:rp|idr|vn[dđ]|eur|usd|won)$)/i;
/** More words than these are a sentence, in which any of them may change the number. */
const MOST_WORDS = 12;

function wordsIn(text: string, language = ""): string[] {
  // A `T` is a thousand in German, and before a euro sign. In `$2T` it is a trillion.
  const thousand = /^de/.test(language) ? /\bT\b/ : /\bT(?= ?€)/;
  return (text.replace(thousand, "k").match(WORD) ?? []).slice(0, MOST_WORDS + 1).flatMap((word) =>
    // `kEUR` and `TEUR` are thousands.
    /^[kKTM]...$/.test(word) && isCode(word.slice(1)) ? word.charAt(0).replace("T", "k") : word,
  );
}

const isMoney = (word: string): boolean => isCurrency(word, "after");

/** Works out what the words before and after the digits of `text` may mean. */
export function meaningOf(textBefore: string, textAfter: string, text: string, language?: string): Meaning {
  const allWords = (textBefore + textAfter).trim();
  const words = wordsIn(allWords, language);
  if (words.length > MOST_WORDS) return { cause: "letters", candidates: () => [] };
  const currency = words.find((word) => isMoney(word) || CURRENCY_NAME.test(word));
  // After the digits `Cr` is a crore as well. The bare number, which is offered second, is then the credit.
  const sign = findSignWord(
    allWords.replace(/\b[Cc]r\b/, (cr) => (textAfter.includes(cr) ? "" : cr)),
    text,
    language,
  );
  const withoutSign = (part: string): string => part.replace(sign?.word ?? "", "");
  const [before = [], after = []] = [textBefore, textAfter].map((part) =>
    wordsIn(withoutSign(part), language).filter((word) => !isMoney(word)),
  );
  const magnitude = findMagnitude(before, after, language);
  const multiplied = (value: string): Candidate[] =>
    magnitude?.powers.map((power) => [
      new Exact(value).times(`1e${power}`).toFixed(),
      magnitude.otherWords.join(" "),
    ]) ?? [[value, sign ? [...before, ...after].join(" ").replace(/^[°º]$/, "") : allWords]];

  if (sign) {
    const bothSigns = ([value, leftOut]: Candidate): Candidate[] => {
      const size = value.replace(/^-/, "");
      const isNegative = sign.isNegative || size !== value;
      const signs = isNegative ? [`-${size}`, size] : [size, `-${size}`];
      return signs.map((each) => [each, (each !== size) === sign.isNegative ? leftOut : `${sign.word} ${leftOut}`]);
    };
    return {
      cause: "signWord",
      word: sign.word,
      currency: magnitude ? undefined : currency,
      candidates: (value) => multiplied(value).flatMap(bothSigns),
    };
  }
  if (!magnitude) return { cause: "letters", currency, candidates: multiplied };
  // Outside money, `mm` is no million, and `5 m` is more often a length.
  const isMeasure =
    !currency && !text.match(WORD)?.some(isMoney) && (after[0] === "mm" || /\d m(?![\p{L}.])/u.test(text));
  if (isMeasure && after[0] === "mm") return { cause: "letters", candidates: (value) => [[value, allWords]] };
  return {
    cause: "magnitude",
    candidates(value) {
      if (magnitude.powers.length === 0) return [];
      const bare: Candidate = [value, allWords];
      return isMeasure ? [bare, ...multiplied(value)] : [...multiplied(value), bare];
    },
  };
}
