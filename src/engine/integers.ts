export const abs = (n: bigint): bigint => (n < 0n ? -n : n);

/** Splits `n`, which is not zero, into `rest × factor^count`. Squaring the factor keeps the divisions few. */
export function factorOut(n: bigint, factor: bigint): { rest: bigint; count: number } {
  if (n % factor !== 0n) return { rest: n, count: 0 };
  const { rest, count } = factorOut(n / factor, factor * factor);
  return rest % factor === 0n ? { rest: rest / factor, count: 2 * count + 2 } : { rest, count: 2 * count + 1 };
}

/** The remainder that is never negative. */
export function modulo(n: bigint, modulus: bigint): bigint {
  const remainder = n % modulus;
  return remainder < 0n ? remainder + modulus : remainder;
}

/** The `x` with `n × x ≡ 1`, for a modulus that divides a power of ten and shares no factor with `n`. */
export function inverseModulo(n: bigint, modulus: bigint): bigint {
  // n³ is right modulo 2 and 5, and each of Newton's steps doubles the digits that are right.
  let inverse = (n % 10n) ** 3n;
  for (let reach = 10n; reach % modulus !== 0n;) {
    reach *= reach;
    inverse = modulo(inverse * (2n - (n % reach) * inverse), reach);
  }
  return inverse % modulus;
}
