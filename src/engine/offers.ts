import { check } from "./check";
import type { Constraints } from "./constraints";
import { Exact } from "./exact";
import type { TextFault } from "./fault";
import { ceilTo, floorTo } from "./grid";
import { MAX_DECIMAL_PLACES } from "./limits";
import { intoRange } from "./step";
import { isValue, writtenPlaces } from "./value";

const MOST_OFFERS = 2;
/** Where nothing limits the decimals, a division that does not end is offered to this many. */
const ENDLESS_PLACES = 20;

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

export function offersForText({ cause, candidates = [] }: TextFault, constraints: Constraints): string[] {
  const [first] = candidates;
  if (first === undefined) return [];
  const isResult = cause === "fraction" || cause === "range" || cause === "superscript";
  if (cause === "endlessDivision" || (isResult && writtenPlaces(first) > MAX_DECIMAL_PLACES)) {
    return offersForQuotient(first, constraints);
  }
  const offers = validOnly(candidates, constraints);
  // Alone, the bare digits would pass for all that the text says.
  if (cause === "signWord") return offers.some((each) => each.startsWith("-")) ? offers : [];
  return (cause === "magnitude" || cause === "superscript") && offers[0] !== first ? [] : offers;
}
