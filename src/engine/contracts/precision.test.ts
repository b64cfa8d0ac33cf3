import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "vitest";
import { check } from "../check";
import { constraintsFor } from "../constraints";
import { offersForValue } from "../offers";
import { ANY_NUMBER, ROUNDINGS } from "../options";
import { natural } from "./generators";
import { isEqual, isLess, parse, print, scaled } from "./oracle";
import { floatPrint, placeOf, powerOf, roundTo } from "./oracle-rounding";
import { runs, timeout } from "./runs";

/** A last 5 makes ties common. */
const number = fc
  .tuple(fc.constantFrom(1n, -1n), natural(20), fc.constantFrom(0n, 1n, 5n, 5n, 7n), fc.nat(30))
  .map(([sign, units, last, places]) => scaled(sign * (units * 10n + last), places))
  .filter(({ top }) => top !== 0n);
const rounding = fc.constantFrom(...ROUNDINGS);

test("the verdict on digits or places, and the first offer in each mode, agree with the oracle", { timeout }, () => {
  const kind = fc.constantFrom("significant", "decimal");
  const property = fc.property(
    number,
    kind,
    fc.integer({ min: 1, max: 8 }),
    rounding,
    (value, precision, count, mode) => {
      const rule = { ...ANY_NUMBER, precision, significantDigits: count, decimalPlaces: count, rounding: mode };
      const constraints = constraintsFor({}, rule);
      const rounded = roundTo(
        value,
        powerOf(10n, precision === "decimal" ? -count : placeOf(value, 10n) + 1 - count),
        mode,
      );
      assert.equal(check(print(value), constraints).length === 0, isEqual(rounded, value));
      assert.ok(isEqual(parse(offersForValue(print(value), constraints)[0]), rounded));
    },
  );
  fc.assert(property, runs);
});

test("the verdict of a float type, and the first offer in each mode, agree with the oracle", { timeout }, () => {
  const property = fc.property(number, fc.constantFrom("f32", "f64"), rounding, (value, precision, mode) => {
    const bits = precision === "f32" ? 24 : 53;
    const constraints = constraintsFor({}, { ...ANY_NUMBER, precision, rounding: mode });
    const printed = floatPrint(value, bits);
    assert.equal(check(print(value), constraints).length === 0, isEqual(printed, value));
    const offers = offersForValue(print(value), constraints).map(parse);
    for (const offer of offers) assert.ok(isEqual(floatPrint(offer, bits), offer));
    assert.ok(offers.some((offer) => isEqual(offer, printed)));
    if (mode.startsWith("half") || isEqual(printed, value)) assert.ok(isEqual(offers[0], printed));
    else assert.equal(isLess(offers[0], value), value.top > 0n === (mode === "down"));
  });
  fc.assert(property, runs);
});
