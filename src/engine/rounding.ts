import { nextFloatPrint, printAsFloat } from "./binary-float";
import type { Constraints } from "./constraints";
import { Exact } from "./exact";
import { ceilTo, floorTo } from "./grid";
import type { Rounding } from "./options";

export const ROUNDING_MODES = {
  "half-up": Exact.ROUND_HALF_UP,
  "half-even": Exact.ROUND_HALF_EVEN,
  down: Exact.ROUND_DOWN,
  up: Exact.ROUND_UP,
} satisfies Record<Rounding, number>;

/** A page's steps and a limit on the digits may have no number in common. */
const MOST_ATTEMPTS = 100;

/** The nearest number that has the field's precision and steps, at or above `number` for 1, and at or below it for -1. */
export function roundToward(number: Exact, direction: 1 | -1, { grid, digits, float }: Constraints): Exact | undefined {
  let rounded: Exact | undefined = number;
  for (let attempt = 0; rounded && attempt < MOST_ATTEMPTS; attempt++) {
    const onGrid: Exact = (direction > 0 ? ceilTo : floorTo)(rounded, grid);
    if (float) rounded = nextFloatPrint(onGrid, direction, float);
    else if (digits) rounded = onGrid.toSignificantDigits(digits, direction > 0 ? Exact.ROUND_CEIL : Exact.ROUND_FLOOR);
    else return onGrid;
    if (rounded?.eq(onGrid)) return rounded;
  }
  return undefined;
}

/** True where the rounding mode takes `below` for a number between `below` and `above`. */
export function roundsToLower(number: Exact, below: Exact, above: Exact, constraints: Constraints): boolean {
  const { rounding, float, grid } = constraints;
  if (rounding === "down" || rounding === "up") return number.isNegative() === (rounding === "up");
  // A float type settles its own ties, and the offer should be what the page's float will be.
  const asFloat = float && printAsFloat(number, float);
  if (asFloat?.eq(below) || asFloat?.eq(above)) return asFloat.eq(below);
  const side = number.minus(below).comparedTo(above.minus(number));
  if (side !== 0) return side < 0;
  if (rounding === "half-up") return number.isNegative();
  const gap = above.minus(below);
  const first = grid?.step.eq(gap) ? grid.base.mod(gap) : 0;
  return below.minus(first).mod(gap.times(2)).isZero();
}
