import { Exact } from "./exact";
import type { FloatType } from "./options";

// The numbers that a float type keeps: those that are the shortest print of one of its floats.

const LARGEST = { f32: 3.4028234663852886e38, f64: Number.MAX_VALUE };
/** Every point halfway between two 32-bit floats is a whole multiple of 2⁻¹⁵⁰. */
const F32_SCALE = 2 ** 150;

/** The float after or before one that is not negative. */
function adjacent(float: number, by: number, type: FloatType): number {
  const floats = type === "f32" ? Float32Array.of(float) : Float64Array.of(float);
  if (type === "f32") new Uint32Array(floats.buffer)[0]! += by;
  else new BigUint64Array(floats.buffer)[0]! += BigInt(by);
  return floats[0]!;
}

/** The float that a parser makes of a number that is not negative. */
function toFloat(size: Exact, type: FloatType): number {
  const double = size.toNumber();
  if (type === "f64") return double;
  const float = Math.fround(double);
  const other = 2 * double - float;
  if (other === float || !Number.isFinite(float) || Math.fround(other) !== other) return float;
  // The double lies halfway between two floats, which the number itself may not: 7.038531e-26.
  const side = size.times(String(BigInt(F32_SCALE))).comparedTo(String(BigInt(double * F32_SCALE)));
  return side === Math.sign(other - float) ? other : float;
}

function shortestPrint(float: number, type: FloatType): Exact {
  const number = new Exact(float);
  if (type === "f64") return number;
  for (let digits = 1; ; digits++) {
    // Above a power of two the floats are further apart, so the upper print may fit where the nearer does not.
    const prints = [Exact.ROUND_HALF_EVEN, Exact.ROUND_UP].map((mode) => number.toSignificantDigits(digits, mode));
    const found = prints.find((print) => toFloat(print, type) === float);
    if (found) return found;
  }
}

/** What the type prints for the number. Past its range, that is its largest number. */
export function printAsFloat(number: Exact, type: FloatType): Exact {
  return shortestPrint(Math.min(toFloat(number.abs(), type), LARGEST[type]), type).times(number.s);
}

/** The nearest number that the type keeps, at or above `number` for 1, and at or below it for -1. */
export function nextFloatPrint(number: Exact, direction: 1 | -1, type: FloatType): Exact | undefined {
  const print = printAsFloat(number, type);
  if (print.comparedTo(number) !== -direction) return print;
  const float = adjacent(toFloat(print.abs(), type), direction * number.s, type);
  return Number.isFinite(float) ? shortestPrint(float, type).times(number.s) : undefined;
}
