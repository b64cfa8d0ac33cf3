import { type Ratio, scaled } from "./oracle";

// Schoolbook series in whole numbers, which count units of 10⁻¹²⁰.

const PLACES = 120;
const ONE = 10n ** BigInt(PLACES);

const fixed = ({ top, bottom }: Ratio): bigint => (top * ONE) / bottom;

/** x + x³/3 + x⁵/5 and so on. With a `sign` of -1 the terms alternate, which gives the arctangent. */
function oddSeries(x: bigint, sign: bigint): bigint {
  let total = 0n;
  for (let term = x, count = 1n; term !== 0n; term = (sign * term * x * x) / ONE / ONE, count += 2n) {
    total += term / count;
  }
  return total;
}

const nearOneLogarithm = (x: bigint): bigint => 2n * oddSeries(((x - ONE) * ONE) / (x + ONE), 1n);
const LN_2 = nearOneLogarithm(2n * ONE);

/** `a` is positive. */
export function logarithm(a: Ratio): Ratio {
  const twos = BigInt(a.top.toString(2).length - a.bottom.toString(2).length);
  const near = twos < 0n ? { top: a.top << -twos, bottom: a.bottom } : { top: a.top, bottom: a.bottom << twos };
  return scaled(nearOneLogarithm(fixed(near)) + twos * LN_2, PLACES);
}

export function exponential(a: Ratio): Ratio {
  const x = fixed(a.top < 0n ? { top: -a.top, bottom: a.bottom } : a);
  let total = 0n;
  for (let term = ONE, count = 1n; term !== 0n; term = (term * x) / ONE / count++) total += term;
  return a.top < 0n ? { top: ONE, bottom: total } : scaled(total, PLACES);
}

/** Machin's formula. */
export const PI: Ratio = scaled(16n * oddSeries(ONE / 5n, -1n) - 4n * oddSeries(ONE / 239n, -1n), PLACES);

/** Works on the binary digits of two numbers that are not negative, one by one. */
export function eachBit(a: bigint, b: bigint, keeps: (a: boolean, b: boolean) => boolean): bigint {
  if (a === 0n && b === 0n) return 0n;
  return 2n * eachBit(a / 2n, b / 2n, keeps) + (keeps(a % 2n === 1n, b % 2n === 1n) ? 1n : 0n);
}
