import type { Finding } from "./amount-advice";
import { Exact, isSameNumber } from "../engine/exact";
import { isFloatDamage } from "../engine/float";
import type { Separators } from "../engine/options";
import { read } from "../engine/read";
import { digitsOf } from "../engine/read/groups";
import { type Entry, isBlank } from "./entry";
import { hasDigitsOf, isCutOf, lastMark, readingsOf, readShown } from "./readings";

/** What is known of a field, besides its text. */
export interface Facts {
  /** How the user writes numbers. */
  user: Separators;
  /** The decimal mark of the field's language. */
  pageMark: string;
  /** It declares itself numeric, by `inputmode` or its role. */
  isNumeric: boolean;
  /** It declares an amount, and not just digits. */
  isAmount: boolean;
  hasDecimalKeypad: boolean;
  /** Its `aria-valuenow`. */
  valueNow?: string;
  /** The page may have had other reasons to write since: a click, Enter, a new tag, the passing of time. */
  mayHaveMovedOn: boolean;
}

/** A decimal or group mark, a minus or an exponent. */
const MARK_OR_SIGN = /[.,'’٫٬。、]\p{Nd}|^\P{Nd}*[-−‐-–ー]|\de/iu;
/** An IP address, a phone number, a code or date with a leading zero, or a reference such as `P-10234`. */
const CODE = /^(?:\d+\.){3}\d+$|^\+|^0\d|^\p{L}+(?:\p{Pd}| - )/u;
/** What a tag box takes from `50,500`, to keep the last piece. No misreading drops a number's first digits. */
const EARLIER_TAGS = /^.*[1-9].*[, ](?=\d)/;
/** Keys that more keys would give another meaning: `1,2` may become `1,234`, and `1.234` may get its `,56`. */
const UNFINISHED = /[.,]\d?$|^\D*[1-9]\d{0,2}([.,])\d{2,3}(?:\1\d{2,3})*$/;

export function isUnfinished({ text, isTyped }: Entry): boolean {
  return isTyped && UNFINISHED.test(text.normalize("NFKC"));
}

/** Phones, codes and dates have spaces, brackets and dashes too, so these count only in a field for amounts. */
function isMoreThanDigits(text: string, { isAmount }: Facts): boolean {
  if (isAmount && /\D\d|\d\s?[-%\p{Sc}]/u.test(text)) return true;
  return MARK_OR_SIGN.test(text) && !CODE.test(text);
}

/** What the user may have meant: one value, or the whole and the decimal one of an ambiguous text. */
function meaningsOf(text: string, { user, pageMark }: Facts): string[] {
  const { value, fault } = read(text, user);
  const isInDoubt = value ? pageMark !== user.decimalSeparator : fault?.cause === "ambiguous";
  const both = isInDoubt ? readingsOf(text) : [];
  return both[1] ? both : value ? [value] : [];
}

/** The meanings that a page may take without a word. Where a user's own group mark became a decimal one, we ask. */
function fairValues(text: string, shown: string, meanings: string[], { user }: Facts): string[] {
  const fair = lastMark(text) === user.groupSeparator ? meanings.slice(0, 1) : meanings;
  const scaled = (factor: string): string[] => fair.map((value) => new Exact(value).times(factor).toFixed());
  if (text.includes("%") && !shown.includes("%")) return [...fair, ...scaled("0.01")];
  // `1,25` turns into `125%` by losing its comma, too.
  const mayBeRatio = !/[1-9]\d*[.,]/.test(text) || lastMark(text) === user.decimalSeparator;
  return shown.includes("%") && !text.includes("%") && mayBeRatio ? [...fair, ...scaled("100")] : fair;
}

/** Settles a lone `1.234` on show where the field gives a reason to. Otherwise either reading may clear the page. */
function narrow(values: string[], text: string, shown: string, meanings: string[], facts: Facts): string[] {
  const [whole, decimal] = values;
  if (!whole || !decimal) return values;
  const stated = values.filter((value) => Number(value) === Number(facts.valueNow));
  if (stated[0]) return stated;
  const mark = lastMark(shown);
  if (mark !== facts.pageMark) return values;
  const isExactlyWhole = meanings.some((value) => isSameNumber(value, whole));
  const wasSwapped = readingsOf(text).length > 1 && lastMark(text) !== mark;
  // Intl rounds 1.23456 to `1.235` by default, where a mask for whole numbers would cut `1.234,56` to `1.234`.
  const wasRounded =
    !isExactlyWhole && mark === facts.user.decimalSeparator && !digitsOf(text).includes(digitsOf(whole));
  return wasRounded || (facts.hasDecimalKeypad && (wasSwapped || !isExactlyWhole)) ? [decimal] : values;
}

/** True where a mask has made `555 123` of `555.123`, or has filled `1.5` up to `01.5` or `1.05`. */
function isMasked({ text, before }: Entry, shown: string): boolean {
  if (/^0\d/.test(shown)) return digitsOf(shown) !== digitsOf(before + text);
  if (shown === text.replaceAll(".", " ")) return true;
  return /^\d\d?[.,]\d$/.test(text) && shown.replace(/[.,]0/, ".") === text.replace(",", ".");
}

/** True where `held` is the value to the field's places. A field for expenses may add its own minus. */
function keeps(value: string, held: string): boolean {
  return isCutOf(value, value.startsWith("-") ? held : held.replace(/^-/, ""));
}

/** Compares what was entered with the text on show. It finds something only on evidence. */
export function compare(entry: Entry, shownText: string, facts: Facts): Finding | undefined {
  const [text, shown] = [entry.text.trim(), shownText.trim()];
  const untouched = (entry.before + text + entry.after).trim();
  const meanings = meaningsOf(text, facts);
  const [meant] = meanings;
  if (!meant || [text, untouched, text.replace(EARLIER_TAGS, "")].includes(shown)) return undefined;

  const { values, hasUnit } = readShown(shown);
  const found = (kind: Finding["kind"], held?: string): Finding => ({ kind, text, shown, meanings, held });
  const float = values.find((value) => /\d{15}|e/i.test(value.replace(".", "")) && isFloatDamage(meant, value));
  if (float) return found("rounded", float);
  if (!isMoreThanDigits(text.normalize("NFKC"), facts)) return undefined;

  const held = narrow(values, text, shown, meanings, facts);
  // The user may have counted on the zeros that stood there.
  const withZeros = untouched === text ? [] : meaningsOf(untouched, facts);
  const fair = [...fairValues(text, shown, meanings, facts), ...withZeros];
  if (fair.some((value) => held.some((each) => keeps(value, each))) || isMasked(entry, shown)) return undefined;

  const [first = "", second] = held;
  const changed = found("changed", second ? undefined : first);
  const isAsBefore = shownText === entry.previous;
  // A word may multiply, as in `1.5K`, so with one the digits must be the very same.
  const isMisread = hasUnit ? digitsOf(first) === digitsOf(meant) : hasDigitsOf(meant, first);
  if (isMisread && !(isAsBefore && facts.mayHaveMovedOn)) return changed;

  // The rest could be a suggestion, or what a tag box has left over, but for the field's own word.
  if (!facts.isNumeric || facts.mayHaveMovedOn) return undefined;
  if (isAsBefore || (isBlank(shown) && (first || !/[\d_]/.test(shown)))) return found("refused");
  return facts.isAmount && !hasUnit && first ? changed : undefined;
}
