import { Exact } from "./exact";

/** The numbers `base + k × step`. */
export interface Grid {
  step: Exact;
  base: Exact;
}

export function gridOfPlaces(places: number): Grid {
  return { step: new Exact(`1e-${places}`), base: new Exact(0) };
}

export function floorTo(value: Exact, grid: Grid | undefined): Exact {
  if (!grid) return value;
  const offset = value.minus(grid.base);
  // decimal.js divides digit by digit, which is slow on a long number. Most steps are a power of ten.
  const isPowerOfTen = grid.step.e <= 0 && grid.step.d.length === 1 && /^10*$/.test(String(grid.step.d[0]));
  return isPowerOfTen
    ? offset.toDecimalPlaces(-grid.step.e, Exact.ROUND_FLOOR).plus(grid.base)
    : value.minus(offset.mod(grid.step));
}

export function ceilTo(value: Exact, grid: Grid | undefined): Exact {
  const below = floorTo(value, grid);
  return grid && below.lt(value) ? below.plus(grid.step) : value;
}

export function isOnGrid(value: Exact, grid: Grid | undefined): boolean {
  return floorTo(value, grid).eq(value);
}

/** The points of `grid` that have at most `places` decimals. A grid whose base has more is left as it is. */
export function thinTo(grid: Grid, places: number): Grid {
  const excess = grid.step.decimalPlaces() - places;
  if (excess <= 0 || grid.base.decimalPlaces() > places) return grid;
  const units = BigInt(grid.step.toFixed().replace(".", ""));
  let factor = 10n ** BigInt(excess);
  for (const prime of [2n, 5n]) {
    for (let rest = units; rest % prime === 0n && factor % prime === 0n; rest /= prime) factor /= prime;
  }
  return { step: grid.step.times(factor.toString()), base: grid.base };
}
