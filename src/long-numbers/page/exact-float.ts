/** A float holds no higher power of ten. */
export const MOST_PLACES = 22;
export const POWERS_OF_TEN = Array.from({ length: MOST_PLACES + 1 }, (_, power) => Number(`1e${power}`));

/** The upper 26 bits of a float. The product of two such halves is exact. */
function upperHalf(float: number): number {
  const scaled = float * 134_217_729;
  return scaled - (scaled - float);
}

/** What rounding takes from `a * b`, by Dekker's method. */
function productError(a: number, b: number): number {
  const upperA = upperHalf(a);
  const upperB = upperHalf(b);
  const lowerA = a - upperA;
  const lowerB = b - upperB;
  return upperA * upperB - a * b + upperA * lowerB + lowerA * upperB + lowerA * lowerB;
}

/**
 * What `Number` makes of the digits of `head` and `tail`, each of up to 15, with a point before the last `places`.
 * Returns undefined where the number is too near the middle between two floats to tell.
 */
export function exactFloat(head: number, tail: number, tailLength: number, places: number): number | undefined {
  const shift = POWERS_OF_TEN[tailLength]!;
  // Without its point, the number is exactly `high + low`.
  const high = head * shift;
  const low = productError(head, shift) + tail;
  if (places === 0) return high + low;

  const divisor = POWERS_OF_TEN[places]!;
  const quotient = high / divisor;
  const remainder = high - quotient * divisor - productError(quotient, divisor);
  // This sum and its division are the only inexact steps, and together they are off by less than the margin.
  const rest = (remainder + low) / divisor;
  const margin = rest * 1e-15;
  const float = quotient + (rest + margin);
  return float === quotient + (rest - margin) ? float : undefined;
}
