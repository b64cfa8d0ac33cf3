import { isEqual, isLess, product, quotient, type Ratio, size, whole } from "./oracle";

export function powerOf(base: bigint, exponent: number): Ratio {
  const power = base ** BigInt(Math.abs(exponent));
  return exponent < 0 ? { top: 1n, bottom: power } : whole(power);
}

/** The exponent of the first digit of a number that is not zero. */
export function placeOf(number: Ratio, base: bigint): number {
  const lengthOf = (n: bigint): number => n.toString(Number(base)).length;
  const place = lengthOf(size(number).top) - lengthOf(number.bottom);
  return isLess(size(number), powerOf(base, place)) ? place - 1 : place;
}

/** The multiple of `unit` that a rounding mode takes. */
export function roundTo(number: Ratio, unit: Ratio, mode: string): Ratio {
  const { top, bottom } = quotient(size(number), unit);
  const [count, twiceRest] = [top / bottom, 2n * (top % bottom)];
  const isTieUp = twiceRest === bottom && (mode === "half-up" || count % 2n === 1n);
  const isUp = mode === "up" ? twiceRest > 0n : mode !== "down" && (twiceRest > bottom || isTieUp);
  return product(unit, whole((isUp ? count + 1n : count) * (number.top < 0n ? -1n : 1n)));
}

/** The shortest decimal that gives the same float as the number, for a float of `bits` bits in its normal range. */
export function floatPrint(number: Ratio, bits: number): Ratio {
  const toFloat = (each: Ratio): Ratio => roundTo(each, powerOf(2n, placeOf(each, 2n) + 1 - bits), "half-even");
  const float = toFloat(number);
  for (let digits = 1; ; digits++) {
    const unit = powerOf(10n, placeOf(float, 10n) + 1 - digits);
    const prints = ["half-even", "down", "up"].map((mode) => roundTo(float, unit, mode));
    const found = prints.find((print) => isEqual(toFloat(print), float));
    if (found) return found;
  }
}
