import type { AtRisk, Fate } from "../protocol";

/** Where a number stands in one of a request's texts. */
interface Token {
  part: number;
  start: number;
  end: number;
}

/** What makes the digits after it part of a longer number, a word or a percent escape. */
const JOINS_BEFORE = /(?:\w|(?<![a-z])\.|(?<![a-z\d])-|%2[de]|%[\da-f]?)$/i;
/** These end in a letter or digit, yet stand for a delimiter. */
const ESCAPED_DELIMITER = /(?:%(?:25)*(?!2[de5])[\da-f]{2}|\\[nrt]|\\u00[02][2679ac])$/i;
const JOINS_AFTER = /^(?:\w|\.\d)/;
/** A float as common as `1` or `0.5` stands in many a request by chance. */
const COMMON_FLOAT = /^-?(?:[\d.]{1,6}|Infinity)$/;
/** The names under which that happens most. */
const BOOKKEEPING = /(?:page|limit|offset|version|index|count|size|level|status|type|id)$/;

function isWhole(text: string, start: number, end: number): boolean {
  const before = text.slice(Math.max(0, start - 8), start);
  return (ESCAPED_DELIMITER.test(before) || !JOINS_BEFORE.test(before)) && !JOINS_AFTER.test(text.slice(end, end + 2));
}

function tokensOf(number: string, texts: string[]): Token[] {
  const tokens: Token[] = [];
  for (const spelling of new Set([number, encodeURIComponent(number)])) {
    texts.forEach((text, part) => {
      for (let start = -1; (start = text.indexOf(spelling, start + 1)) >= 0;) {
        const end = start + spelling.length;
        if (isWhole(text, start, end)) tokens.push({ part, start, end });
      }
    });
  }
  return tokens;
}

/** The number as JSON and a URL can both hold it: with no `+`, and with one digit at least and no spare zero before the point. */
export function exactSpelling(entered: string): string {
  return entered
    .replace("+", "")
    .replace(/^(-?)0*(?=\d)|^(-?)(?=\.)/, (_, sign?: string, bare?: string) => sign ?? `${bare}0`);
}

function lastWord(text: string): string {
  return /([a-z\d]+)[^a-z\d]*$/i.exec(text.replace(/%[\da-f]{2}/gi, " ").replaceAll("_", ""))?.[1]?.toLowerCase() ?? "";
}

export interface Finding {
  number: AtRisk;
  /** "exact" where the request has the digits that were entered. */
  fate: Fate | "exact";
}

export interface Circumstances {
  canMend: boolean;
  /** The user has just acted, and the page has not been seen to send this number exactly. */
  isLikelySaving: (number: AtRisk) => boolean;
}

/** Finds the floats of `numbers` in a request's texts, of which the first is its URL, and mends what is beyond doubt. */
export function inspect(
  texts: string[],
  numbers: AtRisk[],
  { canMend, isLikelySaving }: Circumstances,
): { findings: Finding[]; mended: string[] } {
  const mends: (Token & { exact: string })[] = [];
  const findings = numbers.flatMap((number): Finding | [] => {
    const { entered, float, name, sendExact } = number;
    const exact = exactSpelling(entered);
    if ([...new Set([entered, exact])].some((each) => tokensOf(each, texts).length > 0)) {
      return { number, fate: "exact" };
    }
    const tokens = tokensOf(float, texts);
    const isEvidence = ({ part, start }: Token): boolean => {
      if (!COMMON_FLOAT.test(float)) return true;
      const key = lastWord(texts[part]?.slice(Math.max(0, start - 60), start) ?? "");
      return (name !== "" && key === lastWord(name)) || (part > 0 && isLikelySaving(number) && !BOOKKEEPING.test(key));
    };
    const token = tokens.find(isEvidence);
    if (!token) return [];
    if (!sendExact) return { number, fate: "rounded" };
    const isShared = numbers.some((other) => other.float === float && exactSpelling(other.entered) !== exact);
    if (tokens.length > 1 || isShared) return { number, fate: "inDoubt" };
    if (!canMend) return { number, fate: "outOfReach" };
    // The same number may have been entered in two fields.
    if (!mends.some((mend) => mend.exact === exact)) mends.push({ ...token, exact });
    return { number, fate: "mended" };
  });
  const mended = [...texts];
  for (const { part, start, end, exact } of mends.sort((a, b) => b.start - a.start)) {
    const text = mended[part] ?? "";
    mended[part] = text.slice(0, start) + exact + text.slice(end);
  }
  return { findings, mended };
}
