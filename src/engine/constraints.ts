import { Exact } from "./exact";
import { type Grid, gridOfPlaces, thinTo } from "./grid";
import type { NumberRule, Precision } from "./options";
import { isValue } from "./value";

/** The page's attributes, as they are written. */
export interface PageLimits {
  min?: string | null;
  max?: string | null;
  step?: string | null;
  /** The `value` attribute, from which steps count when there is no `min`. */
  value?: string | null;
}

export interface Bound {
  limit: Exact;
  /** What sets the limit, where it is not a plain `min` or `max`. */
  origin?: Precision | "sign";
}

/** All that the page and the rule together ask of a value. */
export interface Constraints {
  min?: Bound;
  max?: Bound;
  /** The most decimal places. */
  places?: number;
  /** The page's steps. */
  steps?: Grid;
  /** The values that satisfy both `steps` and `places`. */
  grid?: Grid;
  /** How far an arrow moves. */
  stride: Exact;
  allowScientific: boolean;
}

function parse(text: string | null | undefined): Exact | undefined {
  return text && isValue(text) ? new Exact(text) : undefined;
}

/** A float prints its noise in digits 16 and 17, after a run of zeros or nines: 0.30000000000000004. */
function withoutFloatNoise(number: Exact): Exact {
  // In a large number those digits are ordinary decimals: 100000000000000.5.
  if (number.decimalPlaces() < 6 || number.precision() < 16 || number.precision() > 17) return number;
  const meant = number.toSignificantDigits(14);
  return meant.precision() <= 11 ? meant : number;
}

function pageSteps(page: PageLimits, rule: NumberRule): Grid | undefined {
  if (page.step?.toLowerCase() === "any") return undefined;
  const written = parse(page.step);
  const given = written?.gt(0) ? withoutFloatNoise(written) : undefined;
  if (!given && rule.precision === "decimal") return undefined;
  const step = given ?? new Exact(1);
  const base = parse(page.min) ?? parse(page.value) ?? new Exact(0);
  return { step, base: base.decimalPlaces() > step.decimalPlaces() ? withoutFloatNoise(base) : base };
}

/** The range of an integer type such as `u64`. */
export function rangeOfType(precision: Precision): { min: string; max: string } | undefined {
  if (precision === "arbitrary" || precision === "decimal") return undefined;
  const size = 1n << BigInt(precision.slice(1));
  const min = precision.startsWith("u") ? 0n : -size / 2n;
  return { min: min.toString(), max: (min + size - 1n).toString() };
}

function tightest(side: 1 | -1, candidates: [string | null | undefined, Bound["origin"]?][]): Bound | undefined {
  let best: Bound | undefined;
  for (const [text, origin] of candidates) {
    const limit = parse(text);
    if (limit && (!best || best.limit.comparedTo(limit) === side)) best = { limit, origin };
  }
  return best;
}

export function constraintsFor(page: PageLimits, rule: NumberRule): Constraints {
  const type = rangeOfType(rule.precision);
  const places = type || !rule.allowDecimal ? 0 : rule.precision === "decimal" ? rule.decimalPlaces : undefined;
  const steps = pageSteps(page, rule);
  const grid = places === undefined ? steps : steps ? thinTo(steps, places) : gridOfPlaces(places);
  return {
    min: tightest(-1, [[type?.min, rule.precision], [page.min], [rule.min], [rule.allowNegative ? null : "0", "sign"]]),
    max: tightest(1, [[type?.max, rule.precision], [page.max], [rule.max]]),
    places,
    steps,
    grid,
    stride: parse(rule.step) ?? (steps && grid ? grid.step : new Exact(1)),
    allowScientific: rule.allowScientific,
  };
}

export function isWholeOnly({ places, steps }: Constraints): boolean {
  return places === 0 || (steps !== undefined && steps.step.isInteger() && steps.base.isInteger());
}
