import { expand } from "./exact";
import type { TextFault } from "./fault";
import { MAX_DECIMAL_PLACES, MAX_SUM_DIGITS } from "./limits";

/** A sum is worked out in fractions, so that `=1/3*3` is 1. The denominator is positive. */
export type Fraction = readonly [numerator: bigint, denominator: bigint];

export class SumError extends Error {
  constructor(readonly fault: TextFault) {
    super(fault.cause);
  }
}

const abs = (n: bigint): bigint => (n < 0n ? -n : n);
let ceiling: bigint | undefined;

/** Fractions are not reduced: Euclid's algorithm on 20,000 digits would stall a key press. */
function bounded(numerator: bigint, denominator: bigint): Fraction {
  ceiling ??= 10n ** BigInt(MAX_SUM_DIGITS);
  if (numerator % denominator === 0n) [numerator, denominator] = [numerator / denominator, 1n];
  if (abs(numerator) >= ceiling || denominator >= ceiling) throw new SumError({ cause: "sumTooLarge" });
  return [numerator, denominator];
}

export function fromValue(value: string): Fraction {
  const [whole = "", fraction = ""] = expand(value).split(".");
  return bounded(BigInt(whole + fraction), 10n ** BigInt(fraction.length));
}

export function negate([n, d]: Fraction): Fraction {
  return [-n, d];
}

export function add([an, ad]: Fraction, [bn, bd]: Fraction): Fraction {
  const common = ad % bd === 0n ? ad : bd % ad === 0n ? bd : ad * bd;
  return bounded(an * (common / ad) + bn * (common / bd), common);
}

export function multiply([an, ad]: Fraction, [bn, bd]: Fraction): Fraction {
  return bounded(an * bn, ad * bd);
}

export function invert([n, d]: Fraction, at: number): Fraction {
  if (n === 0n) throw new SumError({ cause: "divisionByZero", at });
  return n < 0n ? [-d, -n] : [d, n];
}

export function power(base: Fraction, [exponent, exponentDenominator]: Fraction, at: number): Fraction {
  if (exponentDenominator !== 1n) throw new SumError({ cause: "fractionalPower", at });
  const [n, d] = exponent < 0n ? invert(base, at) : base;
  const times = abs(exponent);
  const largest = abs(n) > d ? abs(n) : d;
  // 0, 1 and -1 only tell an odd power from an even one, however large it is.
  if (largest === 1n) return [n ** (times === 0n ? 0n : 2n - (times % 2n)), 1n];
  // A digit takes under 4 bits. This keeps the work small; `bounded` applies the limit itself.
  if (BigInt(largest.toString(2).length - 1) * times > 4 * MAX_SUM_DIGITS)
    throw new SumError({ cause: "sumTooLarge", at });
  return bounded(n ** times, d ** times);
}

/** The fraction in decimals. If they never end, `digits` holds more of them than any rule can keep. */
export function toDecimals([n, d]: Fraction): { digits: string; ends: boolean } {
  // A fraction that ends does so within as many places as its denominator has bits.
  const places = d === 1n ? 0 : d.toString(2).length + MAX_DECIMAL_PLACES;
  const scaled = abs(n) * 10n ** BigInt(places);
  const quotient = scaled / d;
  const all = quotient.toString().padStart(places + 1, "0");
  const point = all.length - places;
  let end = all.length;
  while (end > point && all[end - 1] === "0") end--;
  const digits = (n < 0n ? "-" : "") + all.slice(0, point) + (end > point ? `.${all.slice(point, end)}` : "");
  return { digits, ends: quotient * d === scaled };
}
