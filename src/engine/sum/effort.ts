import { abs } from "../integers";
import { MAX_SUM_EFFORT } from "../limits";

// BigInt arithmetic that counts its cost, in products of 64-bit words. A clock would make a verdict vary by machine.

/** Euclid's steps grow with the digits of the reduced fraction. This many reach about 100 digits. */
const MOST_EUCLID_STEPS = 200;
/** A word is slower to divide than to multiply. */
const DIVISION_COST = 4;
/** What a division costs on top, unless its numbers fit one word, which is next to free. */
const DIVISION_OVERHEAD = 300;
const WORD = 1n << 64n;

const ceilings: bigint[] = [];
let spent = 0;

/** The size of `n`, a quarter too high at most. BigInt tells no length, but compares by it at once. */
function wordsOf(n: bigint): number {
  const magnitude = abs(n);
  for (let index = 0, words = 1; ; index++, words = Math.ceil(words * 1.25)) {
    if (magnitude < (ceilings[index] ??= 1n << BigInt(64 * words))) return words;
  }
}

export function resetEffort(): void {
  spent = 0;
}

export function isEffortSpent(): boolean {
  return spent > MAX_SUM_EFFORT;
}

export function times(a: bigint, b: bigint): bigint {
  spent += wordsOf(a) * wordsOf(b);
  return b === 1n ? a : a * b;
}

export function raise(base: bigint, exponent: bigint): bigint {
  const result = base ** exponent;
  spent += wordsOf(result) ** 2 / 3;
  return result;
}

function countDivision(a: bigint, b: bigint): void {
  if (b < WORD && abs(a) < WORD) return;
  const words = wordsOf(b);
  spent += DIVISION_OVERHEAD + DIVISION_COST * (Math.max(0, wordsOf(a) - words) + 2) * words;
}

export function divide(a: bigint, b: bigint): bigint {
  if (b === 1n) return a;
  countDivision(a, b);
  return a / b;
}

/** The greatest common divisor, or 1 where two long numbers would take long to yield it. `b` is positive. */
export function commonFactor(a: bigint, b: bigint): bigint {
  a = abs(a);
  for (let steps = 0; b !== 0n; steps++) {
    if (a === 1n || b === 1n || steps === MOST_EUCLID_STEPS) return 1n;
    countDivision(a, b);
    [a, b] = [b, a % b];
  }
  return a;
}
