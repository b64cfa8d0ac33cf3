import { Exact } from "./exact";
import { type Grid, gridOfPlaces, thinTo } from "./grid";
import { MAX_DECIMAL_PLACES } from "./limits";
import type { FloatType, NumberRule, Precision, Rounding } from "./options";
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
  /** What sets the limit, where it is not the rule's `min` or `max`. */
  origin?: Precision | "sign" | "page";
}

/** All that the page and the rule together ask of a value. */
export interface Constraints {
  min?: Bound;
  max?: Bound;
  /** The most decimal places. */
  places?: number;
  /** The most significant digits. */
  digits?: number;
  /** The type that must keep the digits. */
  float?: FloatType;
  rounding: Rounding;
  /** The page's steps. */
  steps?: Grid;
  /** The values that satisfy both `steps` and `places`. */
  grid?: Grid;
  /** How far an arrow moves. */
  stride: Exact;
  allowScientific: boolean;
}

/** The digits that an attribute may have on either side of the point. Dividing by more would slow every key. */
const MOST_ATTRIBUTE_DIGITS = MAX_DECIMAL_PLACES;
/** A `min` that fits into the step more often than this does not shift the steps. Chromium has the same tolerance. */
const NEGLIGIBLE_RATIO = 2 ** 24;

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

/** As in a browser, a number that is far too large for a float counts as no number. */
function parseAttribute(text: string | null | undefined): Exact | undefined {
  const number = parse(text);
  return number && number.e < MOST_ATTRIBUTE_DIGITS ? number : undefined;
}

/** True for a step of 1, whether it is written out or is what a missing or invalid `step` gives. */
export function isDefaultStep(step: string): boolean {
  return step.toLowerCase() !== "any" && (Number(step) === 1 || !(Number(step) > 0));
}

/** Where the steps count from. A `min` such as `Number.EPSILON` only means "above zero". */
function stepBase(page: PageLimits, step: Exact): Exact {
  const min = parseAttribute(page.min);
  if (!min) return parseAttribute(page.value) ?? new Exact(0);
  return min.abs().times(NEGLIGIBLE_RATIO).lt(step) ? new Exact(0) : min;
}

function pageSteps(page: PageLimits, rule: NumberRule): Grid | undefined {
  if (page.step?.toLowerCase() === "any") return undefined;
  const written = parseAttribute(page.step);
  const given = written?.gt(0) ? withoutFloatNoise(written) : undefined;
  // A rule that asks for decimals lifts the default step of 1.
  if (!given && /^(?:decimal|significant|f\d+)$/.test(rule.precision)) return undefined;
  const step = given ?? new Exact(1);
  const base = stepBase(page, step);
  if (Math.max(step.decimalPlaces(), base.decimalPlaces()) > MOST_ATTRIBUTE_DIGITS) return undefined;
  return { step, base: base.decimalPlaces() > step.decimalPlaces() ? withoutFloatNoise(base) : base };
}

/** The range of an integer type such as `u64`. */
export function rangeOfType(precision: Precision): { min: string; max: string } | undefined {
  if (!/^[ui]\d/.test(precision)) return undefined;
  const size = 1n << BigInt(precision.slice(1));
  const min = precision.startsWith("u") ? 0n : -size / 2n;
  return { min: min.toString(), max: (min + size - 1n).toString() };
}

function tightest(side: 1 | -1, candidates: [Exact | undefined, Bound["origin"]?][]): Bound | undefined {
  let best: Bound | undefined;
  for (const [limit, origin] of candidates) {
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
    min: tightest(-1, [
      [parse(type?.min), rule.precision],
      [parseAttribute(page.min), "page"],
      [parse(rule.min)],
      [parse(rule.allowNegative ? null : "0"), "sign"],
    ]),
    max: tightest(1, [[parse(type?.max), rule.precision], [parseAttribute(page.max), "page"], [parse(rule.max)]]),
    places,
    digits: rule.precision === "significant" ? rule.significantDigits : undefined,
    float: rule.precision === "f32" || rule.precision === "f64" ? rule.precision : undefined,
    rounding: rule.rounding,
    steps,
    grid,
    stride: parse(rule.step) ?? (steps && grid ? grid.step : new Exact(1)),
    allowScientific: rule.allowScientific,
  };
}

export function isWholeOnly({ places, steps }: Constraints): boolean {
  return places === 0 || (steps !== undefined && steps.step.isInteger() && steps.base.isInteger());
}
