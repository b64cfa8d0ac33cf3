import { Exact, withBareExponent } from "../exact";
import type { Reading } from "../fault";
import { MAX_EXPONENT, SUM_PRECISION } from "../limits";
import type { Effort } from "./effort";
import { type Fraction, SumError } from "./fraction";

/** Two bounds for a number that does not end, such as a root. They show how many of a result's digits are known. */
export interface Interval {
  low: Exact;
  high: Exact;
}

const Rounded = Exact.clone({ precision: SUM_PRECISION });
/** decimal.js may be out by one in the last digit. */
const MARGIN = `1e${2 - SUM_PRECISION}`;
/** A result is offered where this many of its digits, or of its decimal places, are known. */
const LEAST_KNOWN = 20;

/** The interval around rounded values. */
export function intervalAround(values: Exact[]): Interval {
  if (values.some((each) => !each.isFinite() || Math.abs(each.e) > MAX_EXPONENT)) {
    throw new SumError({ cause: "sumTooLarge" });
  }
  const [low, high] = [Rounded.min(...values), Rounded.max(...values)];
  return { low: low.minus(low.abs().times(MARGIN)), high: high.plus(high.abs().times(MARGIN)) };
}

export function intervalOf(effort: Effort, [n, d]: Fraction): Interval {
  const [top, bottom] = [effort.print(n), effort.print(d)];
  const quotient = Rounded.div(top, bottom);
  return Exact.mul(quotient, bottom).eq(top) ? { low: quotient, high: quotient } : intervalAround([quotient]);
}

export const intervalOfPi = (): Interval => intervalAround([Rounded.acos(-1)]);

export const boundsOf = ({ low, high }: Interval): Exact[] => (low.eq(high) ? [low] : [low, high]);

export const hasZero = ({ low, high }: Interval): boolean => low.lte(0) && high.gte(0);

/** The reading whose candidate has only the digits that both bounds round to. */
export function readingOfInterval({ low, high }: Interval): Reading {
  const roundedAt = (place: number): Exact[] =>
    [low, high].map((each) => new Exact(each).toNearest(`1e${place}`, Exact.ROUND_HALF_UP));
  let place = low.eq(high) ? low.e - SUM_PRECISION : high.minus(low).e + 2;
  while (!roundedAt(place).every((each, _, [first]) => each.eq(first!))) place++;
  const known = roundedAt(place)[1]!;
  if (place > -LEAST_KNOWN && known.e - place < LEAST_KNOWN) throw new SumError({ cause: "sumTooLarge" });
  // Written out, a huge result would end in zeros that are not its digits.
  const isScientific = place > 0 || known.e < -LEAST_KNOWN;
  const candidate = isScientific ? withBareExponent(known) : known.toFixed();
  return { fault: { cause: "endlessResult", candidates: [candidate] } };
}
