import { abs } from "../integers";
import { MAX_SUM_EFFORT } from "../limits";

/** Euclid's algorithm takes more steps the longer the reduced fraction is. This many suffice for about 100 digits. */
const MOST_EUCLID_STEPS = 200;
/** How many times slower a division is than a multiplication. */
const DIVISION_COST = 4;
/** The fixed cost of a division whose numbers do not fit in 64 bits. */
const DIVISION_OVERHEAD = 300;
const MACHINE_WORD = 1n << 64n;

/** A cache of the powers of two that `wordsOf` compares with. */
const ceilings: bigint[] = [];

/** The size of `n` in 64-bit words, at most a quarter too high. A BigInt has no length, but comparing two is quick. */
function wordsOf(n: bigint): number {
  const magnitude = abs(n);
  for (let index = 0, words = 1; ; index++, words = Math.ceil(words * 1.25)) {
    if (magnitude < (ceilings[index] ??= 1n << BigInt(64 * words))) return words;
  }
}

/**
 * The arithmetic of one sum. It counts its work in multiplications of 64-bit words, since a time limit would
 * accept a sum on one machine and refuse it on another.
 */
export class Effort {
  #spent = 0;

  get isOverLimit(): boolean {
    return this.#spent > MAX_SUM_EFFORT;
  }

  /** Counts work that is done elsewhere. */
  spend(cost: number): void {
    this.#spent += cost;
  }

  print(n: bigint): string {
    this.#spent += DIVISION_COST * wordsOf(n) ** 2;
    return n.toString();
  }

  times(a: bigint, b: bigint): bigint {
    this.#spent += wordsOf(a) * wordsOf(b);
    return b === 1n ? a : a * b;
  }

  raise(base: bigint, exponent: bigint): bigint {
    const result = base ** exponent;
    this.#spent += wordsOf(result) ** 2 / 3;
    return result;
  }

  divide(a: bigint, b: bigint): bigint {
    if (b === 1n) return a;
    this.#countDivision(a, b);
    return a / b;
  }

  /** The greatest common divisor, or 1 where finding it would take too long. `b` is positive. */
  commonFactor(a: bigint, b: bigint): bigint {
    a = abs(a);
    for (let steps = 0; b !== 0n; steps++) {
      if (a === 1n || b === 1n || steps === MOST_EUCLID_STEPS) return 1n;
      this.#countDivision(a, b);
      [a, b] = [b, a % b];
    }
    return a;
  }

  #countDivision(a: bigint, b: bigint): void {
    if (b < MACHINE_WORD && abs(a) < MACHINE_WORD) return;
    const words = wordsOf(b);
    this.#spent += DIVISION_OVERHEAD + DIVISION_COST * (Math.max(0, wordsOf(a) - words) + 2) * words;
  }
}
