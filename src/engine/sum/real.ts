import type { Exact } from "../exact";
import type { Reading } from "../fault";
import { abs } from "../integers";
import { Effort } from "./effort";
import * as exact from "./fraction";
import { type Fraction, SumError } from "./fraction";
import { boundsOf, hasZero, type Interval, intervalAround, intervalOf, readingOfInterval } from "./interval";

/** A number in a sum. It stays a fraction for as long as it can. */
export type Real = Fraction | Interval;

/** The effort of one call to decimal.js, set by how long it takes. */
const COSTS = { arithmetic: 2_000, sqrt: 20_000, series: 80_000 };

export const isFraction = (number: Real): number is Fraction => Array.isArray(number);

const asInterval = (effort: Effort, number: Real): Interval =>
  isFraction(number) ? intervalOf(effort, number) : number;

/** The results at the bounds. Each operation here only rises or only falls between them. */
function atBounds(effort: Effort, cost: number, a: Real, b: Real, operate: (a: Exact, b: Exact) => Exact): Exact[] {
  const seconds = boundsOf(asInterval(effort, b));
  return boundsOf(asInterval(effort, a)).flatMap((first) =>
    seconds.map((second) => {
      effort.spend(cost);
      if (effort.isOverLimit) throw new SumError({ cause: "sumTooLarge" });
      return operate(first, second);
    }),
  );
}

const applied = (effort: Effort, cost: number, number: Real, operate: (number: Exact) => Exact): Interval =>
  intervalAround(atBounds(effort, cost, number, exact.ONE, operate));

export function negate(number: Real): Real {
  return isFraction(number) ? exact.negate(number) : { low: number.high.neg(), high: number.low.neg() };
}

export function add(effort: Effort, a: Real, b: Real): Real {
  if (isFraction(a) && isFraction(b)) return exact.add(effort, a, b);
  return intervalAround(atBounds(effort, COSTS.arithmetic, a, b, (x, y) => x.plus(y)));
}

export function multiply(effort: Effort, a: Real, b: Real): Real {
  if (isFraction(a) && isFraction(b)) return exact.multiply(effort, a, b);
  return intervalAround(atBounds(effort, COSTS.arithmetic, a, b, (x, y) => x.times(y)));
}

export function invert(effort: Effort, number: Real, at: number): Real {
  if (isFraction(number)) return exact.invert(number, at);
  if (hasZero(number)) throw new SumError({ cause: "divisionByZero", at });
  return applied(effort, COSTS.arithmetic, number, (x) => x.pow(-1));
}

const isNegative = (number: Real): boolean => (isFraction(number) ? number[0] < 0n : number.high.lt(0));

function absolute(number: Real): Real {
  if (isFraction(number)) return [abs(number[0]), number[1]];
  if (!hasZero(number)) return isNegative(number) ? negate(number) : number;
  return intervalAround([number.low.abs(), number.high, number.high.times(0)]);
}

/** decimal.js gives 0 for a result that is too small for it. */
const notZero = (result: Exact): Exact => (result.isZero() ? result.plus(Infinity) : result);

function roundedPower(effort: Effort, base: Real, exponent: Real, at: number): Real {
  const [top, bottom] = isFraction(exponent) ? exact.reduced(effort, exponent) : [];
  if (isNegative(base)) {
    // An odd root of a negative number is negative.
    if (!bottom || bottom % 2n === 0n) throw new SumError({ cause: "noRealResult", at });
    const size = power(effort, negate(base), exponent, at);
    return top! % 2n === 0n ? size : negate(size);
  }
  const bounds = asInterval(effort, base);
  if (hasZero(bounds) && isNegative(exponent)) throw new SumError({ cause: "divisionByZero", at });
  // Too few digits are known to tell which side of zero the base is on.
  if (bounds.low.lt(0) && bottom !== 1n) throw new SumError({ cause: "sumTooLarge", at });
  if (top === 1n && bottom === 2n) return applied(effort, COSTS.sqrt, bounds, (x) => x.sqrt());
  const results = atBounds(effort, 2 * COSTS.series, bounds, exponent, (x, y) =>
    x.isZero() ? x.pow(y) : notZero(x.pow(y)),
  );
  return intervalAround(hasZero(bounds) ? [...results, bounds.low.times(0)] : results);
}

export function power(effort: Effort, base: Real, exponent: Real, at: number): Real {
  const result = isFraction(base) && isFraction(exponent) && exact.power(effort, base, exponent, at);
  return result || roundedPower(effort, base, exponent, at);
}

function logarithm(effort: Effort, number: Real, at: number, name: "ln" | "log"): Real {
  if (isFraction(number) && number[0] > 0n) {
    const exponent = exact.exponentOfTen(effort, number);
    if (exponent === 0n || (exponent && name === "log")) return [exponent, 1n];
  }
  const bounds = asInterval(effort, number);
  if (bounds.low.lte(0)) throw new SumError({ cause: "noRealResult", at });
  return applied(effort, COSTS.series, bounds, (x) => x[name]());
}

export const FUNCTIONS: Record<string, (effort: Effort, number: Real, at: number) => Real> = {
  sqrt: (effort, number, at) => power(effort, number, [1n, 2n], at),
  ln: (...call) => logarithm(...call, "ln"),
  log: (...call) => logarithm(...call, "log"),
  exp: (effort, number) =>
    isFraction(number) && number[0] === 0n ? exact.ONE : applied(effort, COSTS.series, number, (x) => notZero(x.exp())),
  abs: (_, number) => absolute(number),
};

/** Runs a calculation within the limits, and gives its result in decimals. */
export function readingOf(calculate: (effort: Effort) => Real): Reading {
  try {
    const result = calculate(new Effort());
    return isFraction(result) ? exact.readingOfFraction(result) : readingOfInterval(result);
  } catch (error) {
    if (error instanceof SumError) return { fault: error.fault };
    throw error;
  }
}
