import type { Constraints } from "./constraints";
import { Exact } from "./exact";
import { ceilTo, floorTo, isOnGrid } from "./grid";
import { writtenPlaces } from "./value";

/** The valid number nearest to an on-grid `number`, or undefined where the range holds none. */
export function intoRange(number: Exact, { min, max, grid }: Constraints): Exact | undefined {
  const inside = min?.limit.gt(number)
    ? ceilTo(min.limit, grid)
    : max?.limit.lt(number)
      ? floorTo(max.limit, grid)
      : number;
  return min?.limit.gt(inside) || max?.limit.lt(inside) ? undefined : inside;
}

/**
 * HTML's stepUp algorithm in exact arithmetic; a negative count steps down. The result keeps the value's
 * decimal places. Undefined means that the value cannot move that way.
 */
export function step(value: string, count: number, constraints: Constraints): string | undefined {
  const { grid, stride } = constraints;
  const from = new Exact(value || 0);
  const snap = count < 0 ? floorTo : ceilTo;
  const to = intoRange(snap(isOnGrid(from, grid) ? from.plus(stride.times(count)) : from, grid), constraints);
  // From an empty field, browsers go to the nearest limit whichever arrow is pressed.
  if (!to || (value !== "" && to.comparedTo(from) !== Math.sign(count))) return undefined;
  return to.toFixed(Math.max(writtenPlaces(value), to.decimalPlaces()));
}
