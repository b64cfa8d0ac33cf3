import { Exact, isSameNumber } from "../engine/exact";
import type { Separators } from "../engine/options";
import { fold, read } from "../engine/read";
import { SURE_DECIMAL } from "../engine/read/fold";
import { digitsOf } from "../engine/read/groups";
import { type EnteredText, isBlank } from "./entry";
import { type Case, type Misreading, MISREADINGS, type MisreadingName } from "./misreadings";
import { isRoundingOf, lastMark, readingsOf, readShown, unsigned } from "./readings";

/** What is known of a field, besides its text. */
export interface Facts {
  /** How the user writes numbers. */
  user: Separators;
  /** The decimal mark of the field's language. */
  pageMark: string;
  /** The markup says that it takes digits, that it takes an amount, and that it takes decimals. */
  isNumeric: boolean;
  isAmount: boolean;
  declaresDecimals: boolean;
  placeholder: string;
  /** Its value and limits, where ARIA states them. */
  valueNow?: string;
  min?: string;
  max?: string;
}

/** A field that does not hold the number which was entered. */
export interface Mismatch {
  /** "offerChanged" is any change to the number of an offer, which must arrive exactly. */
  cause: MisreadingName | "refused" | "offerChanged";
  /** The text as it was entered, and as the field shows it. */
  text: string;
  shown: string;
  /** The value entered, or both values of an ambiguous text. */
  meanings: string[];
  /** The value on show, and the field's decimal mark, where they are clear. */
  shownValue?: string;
  fieldMark?: string;
}

/** A decimal or group mark, a minus or an exponent. */
const MARK_OR_SIGN = /[.,'’٫٬。、]\p{Nd}|^\P{Nd}*[-−‐-–ー]|\de/iu;
/** An IP address, a phone number, a code or date with a leading zero, or a reference such as `P-10234`. */
const CODE = /^(?:\d+\.){3}\d+$|^\+|^0\d|^\p{L}+(?:\p{Pd}| - )/u;
/** A tag list leaves `501` of `500,501` in its field, which would pass for 500.501 rounded. */
const LAST_OF_LIST = /(?<=[1-9]\d*,)\d{3}$/;

/** Phones, codes and dates have spaces, brackets and dashes too, so these count only in a field for amounts. */
function isMoreThanDigits(text: string, isAmount: boolean, seemsAmount: boolean): boolean {
  if (!isAmount && CODE.test(text)) return false;
  return MARK_OR_SIGN.test(text) || ((isAmount || seemsAmount) && /\D\d|\d\s?[-%\p{Sc}]/u.test(text));
}

/** What the user may have meant: one value, or the whole and the decimal one of an ambiguous text. */
function meaningsOf(text: string, { user, pageMark }: Facts): string[] {
  const { value, fault } = read(text, user);
  const isInDoubt = value ? pageMark !== user.decimalSeparator : fault?.cause === "ambiguous";
  const both = isInDoubt ? readingsOf(text) : [];
  return both[1] ? both : value ? [value] : [];
}

/** The values that a page may rightly make of the text. The user's group mark is never rightly a decimal one. */
function rightValuesOf(text: string, shown: string, facts: Facts): string[] {
  const { decimalSeparator, groupSeparator } = facts.user;
  const values = meaningsOf(text, facts).slice(0, lastMark(text) === groupSeparator ? 1 : 2);
  // A ratio may be shown as a percentage. But `1,25` also turns into `125%` by losing its comma.
  const mayBeRatio = shown.includes("%") && (!/[1-9]\d*[.,]/.test(text) || lastMark(text) === decimalSeparator);
  const factor = text.includes("%") ? "0.01" : mayBeRatio ? "100" : "1";
  return [...values, ...values.map((value) => new Exact(value).times(factor).toFixed())];
}

function withinLimits(value: string, { min = "-Infinity", max = "Infinity" }: Facts): string {
  return Exact.max(min, Exact.min(max, value)).toFixed();
}

/** Chooses between the readings of a lone `1.234` on show, where the field gives a reason to. */
function likelyReadings(values: string[], shown: string, meanings: string[], mark: string, facts: Facts): string[] {
  const [whole, decimal] = values;
  if (!whole || !decimal) return values;
  const stated = values.filter((value) => isSameNumber(value, facts.valueNow ?? ""));
  if (stated[0]) return stated;
  const isExactlyWhole = meanings.some((value) => isSameNumber(value, whole));
  return lastMark(shown) === mark && (facts.declaresDecimals || !isExactlyWhole) ? [decimal] : values;
}

/** A limit or a step often shares one digit with the text: `0.1` → `1`, `1.5` → `1.00`, `-1` → `1`. */
function mayBeChance(name: MisreadingName, text: string, shown: string): boolean {
  const [entered, kept] = [text, shown].map((each) => digitsOf(each).replace(/^0+/, "").slice(0, 2));
  if (name === "signLost") return Math.abs(Number(text)) === 1;
  return (entered !== kept || kept?.length !== 2) && !/^0\d/.test(shown);
}

/** The text from its first digit to its last, in ASCII. */
function digitsIn(text: string, { user }: Facts): string {
  return /[.,]?\d(?:.*\d)?/s.exec(fold(text, user).replace(SURE_DECIMAL, ","))?.[0] ?? "0";
}

/** True where the misreading of one of the texts, kept within the field's limits, gives the number on show. */
function explains(
  { results, isSlight }: Misreading,
  texts: string[],
  known: Omit<Case, "digits">,
  facts: Facts,
): boolean {
  const { shownValue } = known;
  if (!isSlight && new Exact(shownValue).isZero()) return false;
  const sign = shownValue.startsWith("-") ? "-" : "";
  return texts
    .flatMap((text) => results({ ...known, digits: digitsIn(text, facts) }))
    .some((result) => (isSlight ? isSameNumber : isRoundingOf)(withinLimits(sign + result, facts), shownValue));
}

/**
 * Compares what was entered with the text that the field shows.
 * Without `mayBeRefusal`, a field that was emptied or put back does not count as having refused the number.
 */
export function judge(
  entered: EnteredText,
  shownText: string,
  facts: Facts,
  mayBeRefusal: boolean,
): Mismatch | undefined {
  const [text, shown] = [entered.text.trim(), shownText.trim()];
  // The user may have counted on the zeros that stood in the field.
  const texts = [text, (entered.before + text + entered.after).trim()];
  const meanings = meaningsOf(text, facts);
  const [meant] = meanings;
  const isUnchanged = shown === entered.previous.trim();
  if (!meant || texts.includes(shown) || (isUnchanged && !mayBeRefusal)) return undefined;
  if (shown === LAST_OF_LIST.exec(text)?.[0]) return undefined;

  const { values, hasUnit, mark } = readShown(shown);
  const fieldMark = mark ?? readShown(entered.original).mark ?? readShown(facts.placeholder).mark;
  const likelyMark = fieldMark ?? facts.pageMark;
  const readings = likelyReadings(values, shown, meanings, likelyMark, facts);
  const rightValues = texts
    .flatMap((each) => rightValuesOf(each, shown, facts))
    .map((each) => withinLimits(each, facts));
  // A field for expenses may add its own minus.
  const isRight = (isMatch: typeof isRoundingOf): boolean =>
    rightValues.some((value) =>
      readings.some((shownValue) => isMatch(value, value.startsWith("-") ? shownValue : unsigned(shownValue))),
    );
  if (isRight(isSameNumber)) return undefined;

  // An input mask may put its own separator in a mark's place: `555.123` → `555 123`.
  const isMasked = !facts.isAmount && shown === text.replaceAll(".", " ");
  const seemsAmount = fieldMark !== undefined || facts.declaresDecimals || /\p{Sc}/u.test(shown);
  const hasMarks = !isMasked && isMoreThanDigits(text.normalize("NFKC"), facts.isAmount, seemsAmount);
  const isRounded = isRight(isRoundingOf);
  // The field's own notation leaves little to misread, so there it takes stronger evidence.
  const isOwnNotation = /^-?\d*$/.test(text.replace(likelyMark, ""));
  const possible = MISREADINGS.filter(({ name, isSlight }) => {
    const mayApply = hasMarks && !(isOwnNotation && mayBeChance(name, text, shown));
    return (name === "float" || mayApply) && (isSlight || !isRounded);
  });
  // A unit may multiply, as in `1.5K`, so beside one the digits must be the very same.
  const digits = (value: string): string => digitsOf(value).replace(/^0+/, "");
  // Limits and steps are round numbers, so `1,000` is no evidence of a 1 unless the comma is the decimal mark.
  const isRoundThousand = lastMark(shown) !== likelyMark && readings[1]?.endsWith(".000");
  const evidence = isRoundThousand ? readings.slice(0, 1) : readings;
  for (const shownValue of evidence.filter((each) => !hasUnit || digits(each) === digits(meant))) {
    const found = possible.find((each) => explains(each, texts, { ...facts, meant, shownValue, fieldMark }, facts));
    if (found) {
      return { cause: found.name, text, shown, meanings, shownValue: readings[1] ? undefined : shownValue, fieldMark };
    }
  }

  // Tag lists and masks empty themselves too, and a limit may bring a number back to zero or to what it was.
  const isForNumbers = facts.isAmount || (!isOwnNotation && (facts.isNumeric || values.length > 0));
  const hasNoNumber = shown.includes("NaN") || (isBlank(shown) && !/[\d_]/.test(shown));
  const isBack = !isOwnNotation && values.length > 0 && (isUnchanged || isBlank(shown));
  const isRefused = mayBeRefusal && hasMarks && !isRounded && isForNumbers && (hasNoNumber || isBack);
  return isRefused ? { cause: "refused", text, shown, meanings, fieldMark } : undefined;
}

/** An offer must arrive exactly, with no allowance for a cut. Only a field for expenses may add its minus. */
export function judgeOffer(value: string, text: string, shownText: string): Mismatch | undefined {
  const shown = shownText.trim();
  const { values, mark } = readShown(shown);
  if (values.some((shownValue) => isSameNumber(value, shownValue) || isSameNumber(`-${unsigned(value)}`, shownValue))) {
    return undefined;
  }
  const shownValue = values[1] ? undefined : values[0];
  return { cause: shown ? "offerChanged" : "refused", text, shown, meanings: [value], shownValue, fieldMark: mark };
}
