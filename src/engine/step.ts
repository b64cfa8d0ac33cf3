import type { Constraints } from "./constraints";
import { Exact } from "./exact";
import { isOnGrid } from "./grid";
import { roundToward } from "./rounding";
import { writtenPlaces } from "./value";

/** The valid number nearest to a `number` that has the field's precision, or undefined where the range holds none. */
export function intoRange(number: Exact, constraints: Constraints): Exact | undefined {
  const { min, max } = constraints;
  const inside = min?.limit.gt(number)
    ? roundToward(min.limit, 1, constraints)
    : max?.limit.lt(number)
      ? roundToward(max.limit, -1, constraints)
      : number;
  return !inside || min?.limit.gt(inside) || max?.limit.lt(inside) ? undefined : inside;
}

/**
 * HTML's stepUp algorithm in exact arithmetic; a negative count steps down. The result keeps the value's
 * decimal places. Undefined means that the value cannot move that way.
 */
export function step(value: string, count: number, constraints: Constraints): string | undefined {
  const { grid, stride, digits } = constraints;
  const from = new Exact(value || 0);
  const target = isOnGrid(from, grid) ? from.plus(stride.times(count)) : from;
  const rounded = roundToward(target, count < 0 ? -1 : 1, constraints);
  const to = rounded && intoRange(rounded, constraints);
  // From an empty field, browsers go to the nearest limit whichever arrow is pressed.
  if (!to || (value !== "" && to.comparedTo(from) !== Math.sign(count))) return undefined;
  // Zeros past the significant digits would claim more than the field holds.
  const places = Math.min(writtenPlaces(value), digits ? digits - 1 - to.e : Infinity);
  return to.toFixed(Math.max(places, to.decimalPlaces()));
}
