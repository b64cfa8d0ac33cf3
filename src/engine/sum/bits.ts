import type { Effort } from "./effort";
import { type Fraction, multiply, power, SumError } from "./fraction";
import { isFraction, type Real } from "./real";

function wholeOf(effort: Effort, number: Real): bigint | undefined {
  if (!isFraction(number)) return undefined;
  const whole = effort.divide(...number);
  return effort.times(whole, number[1]) === number[0] ? whole : undefined;
}

/** `&`, `|`, `<<` or `>>`. They take whole numbers only, and a negative one in two's complement of any length. */
export function combineBits(effort: Effort, left: Real, operator: string, right: Real, at: number): Fraction {
  const [a, b] = [wholeOf(effort, left), wholeOf(effort, right)];
  const isShift = operator.length === 2;
  if (a === undefined || b === undefined || (isShift && b < 0n)) {
    throw new SumError({ cause: isShift ? "badShift" : "badBits", at });
  }
  if (operator !== "<<") return [operator === ">>" ? a >> b : operator === "&" ? a & b : a | b, 1n];
  const factor = power(effort, [2n, 1n], [b, 1n], at);
  if (!factor) throw new SumError({ cause: "sumTooLarge", at });
  return multiply(effort, [a, 1n], factor);
}
