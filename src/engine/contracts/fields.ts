import fc from "fast-check";
import type { PageLimits } from "../constraints";
import { ANY_NUMBER, type NumberRule, PRECISIONS } from "../options";
import { natural } from "./generators";
import { type Demands, difference, isLess, print, product, type Ratio, scaled, size, sum, whole } from "./oracle";

/** A field in two forms: the engine's input, and the oracle's demands. */
export interface Field {
  page: PageLimits;
  rule: NumberRule;
  demands: Demands;
  /** A number that meets every demand. The field is built around it. */
  valid: Ratio;
  /** A number at a limit or a step, or one unit to either side. */
  probe: Ratio;
}

const choices = fc.record({
  precision: fc.oneof(
    fc.constantFrom("arbitrary", "decimal"),
    fc.constantFrom(...PRECISIONS.filter((each) => /^[ui]/.test(each))),
  ),
  places: fc.constantFrom(0, 1, 2, 2, 3, 8, 18),
  units: natural(80),
  step: fc.constantFrom(undefined, "any", 1n, 1n, 2n, 3n, 5n, 7n, 25n, 64n, 100n, 125n, 12345678901234567891n),
  stepPlaces: fc.constantFrom(0, 0, 1, 2, 3, 18),
  /** One bit for each yes or no. */
  flags: fc.noBias(fc.nat(2 ** 8 - 1)),
  stepsBelow: fc.bigInt(0n, 300n),
  distanceToLimit: natural(24),
  landmark: fc.noBias(fc.nat(999)),
  nudge: fc.constantFrom(-1n, 0n, 1n),
  nudgePlaces: fc.constantFrom(0, 0, 1, 2, 3, 8, 18, 19, 40),
});

/** A base of 16 or 17 digits may be read as float noise, which the unit tests cover. */
function mayBeFloatNoise(number: Ratio): boolean {
  return /^\d{16,17}$/.test(print(number).replace(/\D/g, "").replace(/^0+/, "")) && number.bottom > 1n;
}

/** A `min` that is tiny beside the step does not shift the steps, which the unit tests cover too. */
function isNegligible(base: Ratio, step: Ratio): boolean {
  return base.top !== 0n && isLess(product(size(base), whole(2n ** 24n)), step);
}

export const field: fc.Arbitrary<Field> = choices
  .map((choice) => {
    const { precision } = choice;
    const has = (bit: number): boolean => ((choice.flags >> bit) & 1) === 1;
    const page: PageLimits = {};
    const rule: NumberRule = { ...ANY_NUMBER, precision, decimalPlaces: choice.places };
    const demands: Demands = { least: [], most: [] };

    let valid = scaled(has(0) ? -choice.units : choice.units, choice.places);
    if (precision === "decimal") demands.places = choice.places;
    else if (precision !== "arbitrary") {
      const count = 2n ** BigInt(precision.slice(1));
      const first = precision[0] === "i" ? -count / 2n : 0n;
      const last = first + count - 1n;
      valid = whole(has(0) ? first + (choice.units % count) : last - (choice.units % count));
      Object.assign(demands, { least: [whole(first)], most: [whole(last)], places: 0 });
    }
    if (has(1) && has(2) && valid.top >= 0n) {
      rule.allowNegative = false;
      demands.least.push(whole(0n));
    }

    const step = typeof choice.step === "bigint" ? scaled(choice.step, choice.stepPlaces) : whole(1n);
    const base = difference(valid, product(step, whole(choice.stepsBelow)));
    page.step = typeof choice.step === "bigint" ? print(step) : choice.step;
    if (choice.step !== "any" && (choice.step || precision !== "decimal")) demands.steps = { base, step };
    page[has(3) ? "min" : "value"] = print(base);
    if (has(3)) demands.least.push(base);

    const limit = (list: Ratio[], units: bigint, places: number): string => {
      const number = sum(valid, scaled(units, places));
      list.push(number);
      return print(number);
    };
    if (has(4)) page.max = limit(demands.most, choice.distanceToLimit, 2);
    if (has(5) && has(6)) rule.max = limit(demands.most, choice.distanceToLimit, choice.places);
    if (has(5) && has(7)) rule.min = limit(demands.least, -choice.distanceToLimit, 3);

    const landmarks = [...demands.least, ...demands.most, valid, sum(valid, step), whole(0n)];
    const probe = sum(landmarks[choice.landmark % landmarks.length] ?? valid, scaled(choice.nudge, choice.nudgePlaces));
    return { page, rule, demands, valid, probe, base, step };
  })
  .filter(({ page, demands, base, step }) => {
    return !mayBeFloatNoise(base) && !(page.min && demands.steps && isNegligible(base, step));
  });
