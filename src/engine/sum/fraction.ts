import type { Effort } from "./effort";
import type { Reading, TextFault } from "../fault";
import { abs, factorOut } from "../integers";
import { MAX_DECIMAL_PLACES, MAX_SUM_DIGITS, MAX_TEXT_LENGTH } from "../limits";

/** A sum is worked out in fractions, so that `=1/3*3` is 1; decimal.js has none. The denominator is positive. */
export type Fraction = readonly [numerator: bigint, denominator: bigint];

export const ONE: Fraction = [1n, 1n];

export class SumError extends Error {
  constructor(readonly fault: TextFault) {
    super(fault.cause);
  }
}

let ceiling: bigint | undefined;

const isTooLong = (n: bigint): boolean => abs(n) >= (ceiling ??= 10n ** BigInt(MAX_SUM_DIGITS));

function withinLimits(effort: Effort, numerator: bigint, denominator: bigint): Fraction {
  if (isTooLong(numerator) || isTooLong(denominator) || effort.isOverLimit) {
    throw new SumError({ cause: "sumTooLarge" });
  }
  return [numerator, numerator === 0n ? 1n : denominator];
}

function cancel(effort: Effort, numerator: bigint, denominator: bigint): Fraction {
  const common = effort.commonFactor(numerator, denominator);
  return [effort.divide(numerator, common), effort.divide(denominator, common)];
}

export const reduced = (effort: Effort, fraction: Fraction): Fraction => cancel(effort, ...fraction);

export function fromValue(effort: Effort, value: string): Fraction {
  if (/^\d+$/.test(value)) return [BigInt(value), 1n];
  const [mantissa = "", exponent = "0"] = value.split(/e/i);
  const [whole = "", fraction = ""] = mantissa.split(".");
  const digits = BigInt(whole + fraction);
  const shift = BigInt(exponent) - BigInt(fraction.length);
  const scale = effort.raise(10n, abs(shift));
  return shift < 0n
    ? withinLimits(effort, ...cancel(effort, digits, scale))
    : withinLimits(effort, effort.times(digits, scale), 1n);
}

export function negate([n, d]: Fraction): Fraction {
  return [-n, d];
}

/** Like `multiply`, it cancels before it multiplies, which keeps the fraction reduced at little cost. */
export function add(effort: Effort, [an, ad]: Fraction, [bn, bd]: Fraction): Fraction {
  if (ad === 1n && bd === 1n) return withinLimits(effort, an + bn, 1n);
  const common = effort.commonFactor(ad, bd);
  const [aRest, bRest] = [effort.divide(ad, common), effort.divide(bd, common)];
  const [numerator, commonRest] = cancel(effort, effort.times(an, bRest) + effort.times(bn, aRest), common);
  return withinLimits(effort, numerator, effort.times(effort.times(aRest, bRest), commonRest));
}

export function multiply(effort: Effort, [an, ad]: Fraction, [bn, bd]: Fraction): Fraction {
  const [aTop, bBottom] = cancel(effort, an, bd);
  const [bTop, aBottom] = cancel(effort, bn, ad);
  return withinLimits(effort, effort.times(aTop, bTop), effort.times(aBottom, bBottom));
}

export function invert([n, d]: Fraction, at: number): Fraction {
  if (n === 0n) throw new SumError({ cause: "divisionByZero", at });
  return n < 0n ? [-d, -n] : [d, n];
}

/** The whole number whose power is `n`, if there is one. `n` is not negative. */
function wholeRoot(effort: Effort, n: bigint, degree: bigint): bigint | undefined {
  if (degree === 1n || n < 2n) return n;
  const bits = BigInt(n.toString(2).length);
  if (degree > bits) return undefined;
  // Newton's steps fall to the root from above.
  for (let root = 1n << (bits / degree + 1n); !effort.isOverLimit;) {
    const lower = effort.raise(root, degree - 1n);
    const next = ((degree - 1n) * root + effort.divide(n, lower)) / degree;
    if (next >= root) return lower * root === n ? root : undefined;
    root = next;
  }
  return undefined;
}

/** Undefined where the result is no fraction, or too long a one. */
export function power(effort: Effort, base: Fraction, exponentFraction: Fraction, at: number): Fraction | undefined {
  const [exponent, degree] = reduced(effort, exponentFraction);
  if (degree !== 1n && base[0] < 0n) return undefined;
  const [n, d] = (exponent < 0n ? invert(base, at) : base).map((part) => wholeRoot(effort, part, degree));
  if (n === undefined || d === undefined) return undefined;
  const count = abs(exponent);
  if (count === 1n) return [n, d];
  const largest = abs(n) > d ? abs(n) : d;
  // For 0, 1 and -1 it only matters whether the exponent is zero, odd or even.
  if (largest === 1n) return [n ** (count === 0n ? 0n : 2n - (count % 2n)), 1n];
  // A digit takes under 4 bits. This keeps the work small, before the limit itself is applied.
  if (BigInt(largest.toString(2).length - 1) * count > 4 * MAX_SUM_DIGITS) return undefined;
  const result = [effort.raise(n, count), effort.raise(d, count)] as const;
  return result.some(isTooLong) ? undefined : withinLimits(effort, ...result);
}

/** The power of ten that a positive fraction is, if it is one. */
export function exponentOfTen(effort: Effort, fraction: Fraction): bigint | undefined {
  const [top = "", bottom = ""] = reduced(effort, fraction).map((part) => effort.print(part));
  return /^10*$/.test(top) && /^10*$/.test(bottom) ? BigInt(top.length - bottom.length) : undefined;
}

/** The decimal places after which the fraction ends, or undefined where it never does. */
function placesToEnd([n, d]: Fraction): number | undefined {
  const twos = factorOut(d, 2n);
  const fives = factorOut(twos.rest, 5n);
  if (n % fives.rest !== 0n) return undefined;
  const uncancelled = (count: number, prime: bigint): number => count && count - factorOut(n, prime).count;
  return Math.max(0, uncancelled(twos.count, 2n), uncancelled(fives.count, 5n));
}

/** The fraction in decimals. If they never end, `digits` holds more of them than any rule can keep. */
function toDecimals([n, d]: Fraction): { digits: string; ends: boolean } {
  const exactPlaces = placesToEnd([n, d]);
  if ((exactPlaces ?? 0) > MAX_TEXT_LENGTH) throw new SumError({ cause: "sumTooLarge" });
  // A run of zeros is never longer than the denominator, so with this many places the result still rounds correctly.
  const places = exactPlaces ?? Math.min(2 * d.toString(16).length, MAX_TEXT_LENGTH) + MAX_DECIMAL_PLACES;
  const all = ((abs(n) * 10n ** BigInt(places)) / d).toString().padStart(places + 1, "0");
  const point = all.length - places;
  const digits = (n < 0n ? "-" : "") + all.slice(0, point) + (places > 0 ? `.${all.slice(point)}` : "");
  return { digits, ends: exactPlaces !== undefined };
}

export function readingOfFraction(fraction: Fraction): Reading {
  const { digits, ends } = toDecimals(fraction);
  if (!ends) return { fault: { cause: "endlessDivision", candidates: [digits] } };
  return digits.length > MAX_TEXT_LENGTH ? { fault: { cause: "sumTooLarge" } } : { value: digits };
}
