import { check } from "./check";
import type { Constraints } from "./constraints";
import { Exact, expand, isSameNumber, withBareExponent } from "./exact";
import type { TextFault } from "./fault";
import { MAX_DECIMAL_PLACES } from "./limits";
import { ROUNDING_MODES, roundsToLower, roundToward } from "./rounding";
import { intoRange } from "./step";
import { AS_DIFFERENCE } from "./units/convert";
import { hasExponent, isValue, writtenPlaces } from "./value";

const MOST_OFFERS = 2;
/** The digits that a result that does not end is offered with. A page's float would round more, and the user be asked about it. */
const ENDLESS_DIGITS = 15;
/** The causes whose candidates may come from a division that does not end. */
const DIVIDES = /^(?:fraction|range|superscript|mixedNumber|angle|otherDecimalMark|twoNumbers)$/;

/** True for the fault of a text whose candidates are in the field's unit, or its fraction of 1. */
export const isConversion = ({ cause }: TextFault): boolean => cause === "unit" || cause === "share";

/** True for the fault of a sum whose result has to be rounded. */
export const isEndlessSum = ({ cause }: TextFault): boolean => cause.startsWith("endless");

const limitsDigits = ({ digits, float }: Constraints): boolean => (digits ?? float) !== undefined;

function validOnly(values: string[], constraints: Constraints): string[] {
  return [...new Set(values)]
    .filter((each) => isValue(each) && check(each, constraints).length === 0)
    .slice(0, MOST_OFFERS);
}

/** The valid values on each side of `value`. The rounding mode says which comes first. */
export function offersForValue(value: string, constraints: Constraints): string[] {
  const number = new Exact(value);
  const [below, above] = [roundToward(number, -1, constraints), roundToward(number, 1, constraints)];
  const isLowerFirst = below && above && (below.eq(above) || roundsToLower(number, below, above, constraints));
  const neighbours = (isLowerFirst ? [below, above] : [above, below]).flatMap(
    (each) => (each && intoRange(each, constraints)) ?? [],
  );
  // A measurement that was entered as 6.02214e23 is offered as 6.022e23.
  const keepsExponent = hasExponent(value) && constraints.allowScientific && limitsDigits(constraints);
  return validOnly(
    neighbours.map((each) => (keepsExponent && each.e ? withBareExponent(each) : each.toFixed())),
    constraints,
  );
}

function offersForQuotient(quotient: string, constraints: Constraints): string[] {
  const number = new Exact(quotient);
  const mode = ROUNDING_MODES[constraints.rounding];
  // A huge result is known only in its first digits, so it cannot be written out.
  if (hasExponent(quotient) && !limitsDigits(constraints)) {
    const offers = validOnly([withBareExponent(number.toSignificantDigits(ENDLESS_DIGITS, mode))], constraints);
    if (offers.length > 0 || number.e > 0) return offers;
  }
  if (constraints.grid || limitsDigits(constraints)) return offersForValue(quotient, constraints);
  return offersForValue(
    number.toSignificantDigits(Math.max(ENDLESS_DIGITS, number.e + 1), mode).toFixed(),
    constraints,
  );
}

/** A converted measure is rounded to fit the field. One that is out of range is not offered: the limit is another measure. */
function offersForMeasure({ candidates = [], sizes, isRounded }: TextFault, constraints: Constraints): string[] {
  const { min, max } = constraints;
  const isInRange = (value: string): boolean => !min?.limit.gt(value) && !max?.limit.lt(value);
  // A temperature that is out of range does not become a difference by that.
  if (sizes?.includes(AS_DIFFERENCE) && !isInRange(candidates[0]!)) return [];
  const lists = candidates
    .filter(isInRange)
    .map((each) =>
      (isRounded || writtenPlaces(each) > MAX_DECIMAL_PLACES ? offersForQuotient : offersForValue)(each, constraints),
    );
  return validOnly(lists.length > 1 ? lists.flatMap((list) => list.slice(0, 1)) : lists.flat(), constraints);
}

/** The values to offer for a text that is not one number. */
export function offersForText(fault: TextFault, constraints: Constraints): string[] {
  const { cause, candidates = [] } = fault;
  const isEndless = (value: string): boolean => DIVIDES.test(cause) && writtenPlaces(value) > MAX_DECIMAL_PLACES;
  if (candidates[0] === undefined) return [];
  if (isConversion(fault)) return offersForMeasure(fault, constraints);
  if (isEndlessSum(fault) || (candidates.length === 1 && isEndless(candidates[0]))) {
    return offersForQuotient(candidates[0], constraints);
  }
  const values = candidates.flatMap((each) => {
    if (isEndless(each)) return offersForQuotient(each, constraints).slice(0, 1);
    return constraints.allowScientific ? each : expand(each);
  });
  const offers = validOnly(values, constraints);
  // If the bare digits were the only offer, the user would take them for the text's whole meaning.
  if (cause === "signWord") return offers.some((each) => each.startsWith("-")) ? offers : [];
  return (cause === "magnitude" || cause === "superscript") && offers[0] !== values[0] ? [] : offers;
}

/** The index of the candidate that an offer comes from. It may have been rounded. */
function sourceOf(offer: string, candidates: string[]): number {
  const distances = candidates.map((each) => new Exact(each).minus(offer).abs());
  const least = Exact.min(...distances);
  return distances.findIndex((each) => each.eq(least));
}

/** The words of the text that an offer takes no account of. */
export function leftOutBy(offer: string, { candidates = [], leftOut }: TextFault): string | undefined {
  return leftOut?.[sourceOf(offer, candidates)];
}

export interface Conversion {
  unit?: string;
  /** Which of a unit's readings was taken. */
  size?: string;
  isRounded: boolean;
}

/** How an offer was converted from the text's unit, if it was. */
export function conversionOf(offer: string, fault: TextFault): Conversion | undefined {
  const { cause, word = "", unit, sizes, candidates = [] } = fault;
  if (cause === "magnitude" && /\b(?:gwei|eth|ethers?)\b/i.test(word) && offer === candidates[0]) {
    return { unit: "wei", isRounded: false };
  }
  if (!isConversion(fault)) return undefined;
  const index = sourceOf(offer, candidates);
  return { unit, size: sizes?.[index], isRounded: fault.isRounded ?? !isSameNumber(offer, candidates[index]!) };
}
