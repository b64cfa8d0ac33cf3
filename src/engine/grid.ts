import { Exact } from "./exact";
import { factorOut, inverseModulo, modulo } from "./integers";

/** The numbers `base + k × step`. */
export interface Grid {
  step: Exact;
  base: Exact;
}

export function gridOfPlaces(places: number): Grid {
  return { step: new Exact(`1e-${places}`), base: new Exact(0) };
}

/** The number as a count of units of `10^-places`, where `places` is at least as many as it has. */
function toUnits(number: Exact, places: number): bigint {
  const digits = number.toExponential().replace(/\.|e.*/g, "");
  return BigInt(digits) * 10n ** BigInt(places + number.e + 1 - number.precision());
}

function fromUnits(units: bigint, places: number): Exact {
  return new Exact(`${units}e-${places}`);
}

export function floorTo(value: Exact, grid: Grid | undefined): Exact {
  if (!grid) return value;
  const { step, base } = grid;
  const offset = value.minus(base);
  // Most steps are a power of ten, which needs no division.
  if (step.e <= 0 && step.d.length === 1 && /^10*$/.test(String(step.d[0]))) {
    return offset.toDecimalPlaces(-step.e, Exact.ROUND_FLOOR).plus(base);
  }
  // decimal.js divides digit by digit, which is slow on a long number.
  const places = step.decimalPlaces();
  const kept = offset.toDecimalPlaces(places, Exact.ROUND_FLOOR);
  const excess = fromUnits(modulo(toUnits(kept, places), toUnits(step, places)), places);
  return kept.minus(excess).plus(base);
}

export function ceilTo(value: Exact, grid: Grid | undefined): Exact {
  const below = floorTo(value, grid);
  return grid && below.lt(value) ? below.plus(grid.step) : value;
}

export function isOnGrid(value: Exact, grid: Grid | undefined): boolean {
  return floorTo(value, grid).eq(value);
}

/** The points of `grid` that have at most `places` decimals. A grid with no such point is left as it is. */
export function thinTo(grid: Grid, places: number): Grid {
  const finest = grid.step.decimalPlaces();
  if (finest <= places || grid.base.decimalPlaces() > finest) return grid;
  const [step, base] = [toUnits(grid.step, finest), toUnits(grid.base, finest)];
  const excess = finest - places;
  const shared = (prime: bigint): bigint => prime ** BigInt(Math.min(excess, factorOut(step, prime).count));
  const common = shared(2n) * shared(5n);
  if (base % common !== 0n) return grid;
  // Every `period`th point is one, from the first `k` at which `base + k × step` ends in `excess` zeros.
  const period = 10n ** BigInt(excess) / common;
  const remainder = modulo(-base / common, period);
  const first = remainder && (remainder * inverseModulo(step / common, period)) % period;
  return { step: fromUnits(step * period, finest), base: fromUnits(base + first * step, finest) };
}
