// Schoolbook fractions. The oracle imports nothing, so it cannot share a mistake with the engine.

export interface Ratio {
  top: bigint;
  /** Positive. */
  bottom: bigint;
}

export const whole = (top: bigint): Ratio => ({ top, bottom: 1n });
export const scaled = (top: bigint, places: number): Ratio => ({ top, bottom: 10n ** BigInt(places) });
export const opposite = (a: Ratio): Ratio => ({ top: -a.top, bottom: a.bottom });
export const size = (a: Ratio): Ratio => (a.top < 0n ? opposite(a) : a);
export const product = (a: Ratio, b: Ratio): Ratio => ({ top: a.top * b.top, bottom: a.bottom * b.bottom });
export const difference = (a: Ratio, b: Ratio): Ratio => sum(a, opposite(b));
export const isWhole = (a: Ratio): boolean => a.top % a.bottom === 0n;
export const isLess = (a: Ratio, b: Ratio): boolean => a.top * b.bottom < b.top * a.bottom;
export const isEqual = (a: Ratio, b: Ratio): boolean => a.top * b.bottom === b.top * a.bottom;

export function sum(a: Ratio, b: Ratio): Ratio {
  if (a.bottom === b.bottom) return { top: a.top + b.top, bottom: a.bottom };
  return { top: a.top * b.bottom + b.top * a.bottom, bottom: a.bottom * b.bottom };
}

/** `b` is not zero. */
export function quotient(a: Ratio, b: Ratio): Ratio {
  return product(a, b.top < 0n ? { top: -b.bottom, bottom: -b.top } : { top: b.bottom, bottom: b.top });
}

/** `count` is not negative. */
export const raised = (a: Ratio, count: bigint): Ratio => ({ top: a.top ** count, bottom: a.bottom ** count });

/** True where the decimals end. */
export function ends(a: Ratio): boolean {
  return isWhole(product(a, whole(10n ** BigInt(a.bottom.toString(2).length))));
}

/** Throws on any text that a native number field would not hold. */
export function parse(text: string): Ratio {
  const match = /^(-?)(\d+|(?=\.))(?:\.(\d+))?(?:[eE]([-+]?\d+))?$/.exec(text);
  if (!match) throw new Error(`Not a value: "${text}"`);
  const [, sign = "", before = "", after = "", exponent = "0"] = match;
  const top = BigInt(sign + before + after);
  const places = after.length - parseInt(exponent, 10);
  return places < 0 ? whole(top * 10n ** BigInt(-places)) : scaled(top, places);
}

/** Writes a ratio whose bottom is a power of ten, without trailing zeros. */
export function print(a: Ratio): string {
  const places = a.bottom.toString().length - 1;
  const digits = size(a)
    .top.toString()
    .padStart(places + 1, "0");
  const point = digits.length - places;
  const after = digits.slice(point).replace(/0+$/, "");
  return (a.top < 0n ? "-" : "") + digits.slice(0, point) + (after && `.${after}`);
}

/** What a field asks of a value. */
export interface Demands {
  least: Ratio[];
  most: Ratio[];
  places?: number;
  steps?: { base: Ratio; step: Ratio };
}

/** The demands that a number breaks, in the order of their gravity. */
export function broken(number: Ratio, { least, most, places, steps }: Demands): string[] {
  const causes: string[] = [];
  if (least.some((limit) => isLess(number, limit))) causes.push("belowMin");
  if (most.some((limit) => isLess(limit, number))) causes.push("aboveMax");
  if (places !== undefined && !isWhole(quotient(number, scaled(1n, places)))) causes.push("tooManyDecimals");
  if (steps && !isWhole(quotient(difference(number, steps.base), steps.step))) causes.push("offStep");
  return causes;
}
