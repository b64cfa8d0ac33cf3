import type { Reading } from "../fault";
import { SURE_DECIMAL } from "./fold";
import type { Separators } from "../options";

// Leading zeros are allowed, since typing `1,000` after a page's own 0 gives `01,000`.
const THREES = /^(?:0*[1-9]\d{0,2}|000(?= ))([., _])\d{3}(?:\1\d{3})*$/;
const INDIAN = /^0*[1-9]\d?([., _])(?:\d\d\1)+\d{3}$/;
const FOURS = /^\d{4}([ _])\d{4}(?:\1\d{4})+$/;
const GROUPED_FRACTION = /^(?:\d{3}[ _])+\d{1,3}$/;
/** The one mark in `1,234` or `1.234` may group the thousands or start the decimals. */
export const GROUP_OR_DECIMAL = /^0*[1-9]\d{0,2}[.,]\d{3}$/;
const OPEN_THREES = /^(?:0*[1-9]\d{0,2}|000(?= ))([., _])(?:\d{2,3}\1)*\d{0,2}$/;
const BEFORE_OTHER_MARK = /^0*[1-9]\d{0,2}([.,])\d{3}[.,]$/;
const OPEN_FOURS = /^\d{4}([ _])(?:\d{4}|(?:\d{4}\1)*\d{0,3})$/;

export const digitsOf = (text: string): string => text.replace(/\D/g, "");
/** Digits in spaced groups may be a code, and keep their leading zeros. With a point or comma they are a quantity. */
const wholeOf = (text: string): string => digitsOf(/[.,]/.test(text) ? text.replace(/^0+/, "") : text);
const join = (whole: string, fraction: string): string => wholeOf(whole) + (fraction && `.${digitsOf(fraction)}`);

/** Both values of digits with one mark among them. */
export function bothReadings(digits: string): [grouped: string, decimal: string] {
  return [wholeOf(digits), digits.replace(",", ".")];
}

/** The index of the decimal mark, or -1. */
function findDecimalMark(digits: string): number {
  if (digits.includes(SURE_DECIMAL)) return digits.indexOf(SURE_DECIMAL);
  const last = Math.max(digits.lastIndexOf("."), digits.lastIndexOf(","));
  return last >= 0 && digits.indexOf(digits.charAt(last)) === last ? last : -1;
}

/** Reads folded digits and the marks between them as an unsigned value. */
export function readGroups(digits: string, { decimalSeparator, isMarkInDoubt, doesPointGroup }: Separators): Reading {
  const markAt = findDecimalMark(digits);
  const mark = digits.charAt(markAt);
  const whole = markAt < 0 ? digits : digits.slice(0, markAt);
  const fraction = markAt < 0 ? "" : digits.slice(markAt + 1);
  const isOwnMark = mark === decimalSeparator || mark === SURE_DECIMAL;

  if (GROUP_OR_DECIMAL.test(digits) && (isMarkInDoubt || !isOwnMark)) {
    if ((decimalSeparator === "." || doesPointGroup) && !isMarkInDoubt) return { value: wholeOf(digits) };
    const candidates = bothReadings(digits);
    return { fault: { cause: "ambiguous", at: markAt, candidates: isOwnMark ? candidates.reverse() : candidates } };
  }

  const isWholeValid = /^\d*$/.test(whole) || THREES.test(whole) || INDIAN.test(whole) || FOURS.test(whole);
  const isFractionValid = /^\d*$/.test(fraction) || (isOwnMark && GROUPED_FRACTION.test(fraction));
  if (isWholeValid && isFractionValid) return { value: join(whole, fraction) };

  const canJoin = /^[\d _]*$/.test(whole + fraction);
  const at = isWholeValid ? markAt + 1 + fraction.search(/\D/) : whole.search(/\D\d*$/);
  return { fault: { cause: "badGroups", at, candidates: canJoin ? [join(whole, fraction)] : [] } };
}

/** True where the digits stop part-way through groups, so that more of them would change the reading. */
export function endsInOpenGroup(digits: string, separators: Separators): boolean {
  const { decimalSeparator, groupSeparator, isMarkInDoubt } = separators;
  // `1.234,` is 1.234 for now, but after one more digit its point is a group mark.
  if (BEFORE_OTHER_MARK.exec(digits)?.[1] === decimalSeparator) return true;
  const mark = (OPEN_THREES.exec(digits) ?? OPEN_FOURS.exec(digits))?.[1];
  if (mark === undefined) return false;
  const isLoneMark = digits.indexOf(mark) === digits.lastIndexOf(mark);
  if (!isLoneMark || isMarkInDoubt || mark === " " || mark === "_") return true;
  return mark === groupSeparator || (mark === "," && decimalSeparator === ".");
}
