import { check } from "./check";
import type { Constraints } from "./constraints";
import { Exact, expand } from "./exact";
import type { TextFault } from "./fault";
import { ceilTo, floorTo } from "./grid";
import { MAX_DECIMAL_PLACES } from "./limits";
import { intoRange } from "./step";
import { isValue, writtenPlaces } from "./value";

const MOST_OFFERS = 2;
/** Where nothing limits the decimals, a division that does not end is offered to this many. */
const ENDLESS_PLACES = 20;
/** The causes whose candidates may come from a division that does not end. */
const DIVIDES = /^(?:fraction|range|superscript|mixedNumber|angle|otherDecimalMark|twoNumbers)$/;

function validOnly(values: string[], constraints: Constraints): string[] {
  return [...new Set(values)]
    .filter((each) => isValue(each) && check(each, constraints).length === 0)
    .slice(0, MOST_OFFERS);
}

/** The valid values on each side of `value`, the nearer first. A tie goes away from zero. */
export function offersForValue(value: string, constraints: Constraints): string[] {
  const number = new Exact(value);
  const distance = (other: Exact): Exact => other.minus(number).abs();
  const neighbours = [floorTo(number, constraints.grid), ceilTo(number, constraints.grid)]
    .flatMap((each) => intoRange(each, constraints) ?? [])
    .sort((a, b) => distance(a).comparedTo(distance(b)) || b.abs().comparedTo(a.abs()));
  return validOnly(
    neighbours.map((each) => each.toFixed()),
    constraints,
  );
}

function offersForQuotient(quotient: string, constraints: Constraints): string[] {
  if (constraints.grid) return offersForValue(quotient, constraints);
  const number = new Exact(quotient);
  const leadingZeros = Math.max(0, -number.e - 1);
  return offersForValue(number.toFixed(ENDLESS_PLACES + leadingZeros), constraints);
}

/** The values to offer for a text that is not one number. */
export function offersForText({ cause, candidates = [] }: TextFault, constraints: Constraints): string[] {
  const isEndless = (value: string): boolean => DIVIDES.test(cause) && writtenPlaces(value) > MAX_DECIMAL_PLACES;
  if (candidates[0] === undefined) return [];
  if (cause === "endlessDivision" || (candidates.length === 1 && isEndless(candidates[0]))) {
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

/** The words of the text that an offer takes no account of. */
export function leftOutBy(offer: string, { candidates = [], leftOut }: TextFault): string | undefined {
  if (!leftOut) return undefined;
  // An offer may be a candidate that was rounded.
  const distances = candidates.map((each) => new Exact(each).minus(offer).abs());
  const least = Exact.min(...distances);
  return leftOut[distances.findIndex((each) => each.eq(least))];
}
