import { expect, test } from "vitest";
import { constraintsFor, isDefaultStep, type PageLimits, rangeOfType } from "./constraints";
import type { Grid } from "./grid";
import { ANY_NUMBER, type NumberRule } from "./options";

const under = (page: PageLimits, rule: Partial<NumberRule> = {}) => constraintsFor(page, { ...ANY_NUMBER, ...rule });
const describeGrid = (grid?: Grid): string | undefined => grid && `${grid.base.toFixed()} + ${grid.step.toFixed()}k`;

test.each([
  ["u8", "0", "255"],
  ["i8", "-128", "127"],
  ["u16", "0", "65535"],
  ["i32", "-2147483648", "2147483647"],
  ["u64", "0", "18446744073709551615"],
  ["i64", "-9223372036854775808", "9223372036854775807"],
  ["u128", "0", "340282366920938463463374607431768211455"],
  ["u256", "0", "115792089237316195423570985008687907853269984665640564039457584007913129639935"],
] as const)("%s runs from %s to %s", (precision, min, max) => {
  expect(rangeOfType(precision)).toEqual({ min, max });
});

test("the other precisions have no range", () => {
  expect([rangeOfType("arbitrary"), rangeOfType("decimal")]).toEqual([undefined, undefined]);
});

test("a rule can only narrow the page's range", () => {
  const { min, max } = under({ min: "5", max: "900" }, { min: "1", max: "400", precision: "u8" });
  expect([min?.limit.toFixed(), min?.origin, max?.limit.toFixed(), max?.origin]).toEqual(["5", "page", "255", "u8"]);
});

test.each(["", "low", "+5", " 5", "5.", "1,5", "1e10001", "-1e1000"])("a limit of %j is ignored", (min) => {
  expect(under({ min }).min).toBeUndefined();
});

test.each<[PageLimits, string | undefined]>([
  [{}, "0 + 1k"],
  [{ step: "ANY" }, undefined],
  [{ step: "0" }, "0 + 1k"],
  [{ step: "-2" }, "0 + 1k"],
  [{ step: "2", min: "1", value: "4" }, "1 + 2k"],
  [{ step: "2", value: "0.5" }, "0.5 + 2k"],
  [{ step: "0.30000000000000004" }, "0 + 0.3k"],
  [{ step: "0.09999999999999964" }, "0 + 0.1k"],
  [{ step: "0.1", value: "0.7999999999999999" }, "0.8 + 0.1k"],
  [{ step: "0.3333333333333333" }, "0 + 0.3333333333333333k"],
  [{ step: "1e-17", min: "0.30000000000000004" }, "0.30000000000000004 + 0.00000000000000001k"],
  [{ step: "0.01", min: String(Number.MIN_VALUE) }, "0 + 0.01k"],
  [{ step: "0.01", min: String(Number.EPSILON) }, "0 + 0.01k"],
  [{ min: "1.401298e-45", value: "0.5" }, "0 + 1k"],
  [{ step: "0.01", min: "0.0001" }, "0.0001 + 0.01k"],
  [{ step: "2e-18", min: "1e-18" }, "0.000000000000000001 + 0.000000000000000002k"],
  [{ step: "7e-10000", min: "-1e10000" }, undefined],
  [{ step: "7", min: "-1e10000" }, "0 + 7k"],
  [{ step: "7e10000" }, "0 + 1k"],
  [{ min: "10000000000000001" }, "10000000000000001 + 1k"],
  [{ min: "100000000000000.5" }, "100000000000000.5 + 1k"],
])("the steps of %j are %s", (page, steps) => {
  expect(describeGrid(under(page).steps)).toBe(steps);
});

test("a min that means above zero still refuses zero", () => {
  expect(under({ step: "0.01", min: "5e-324" }).min?.limit.gt(0)).toBe(true);
});

test("steps whose base has over 1,000 decimals are not checked", () => {
  const stepsFrom = (places: number) => under({ value: `0.${"3".repeat(places)}` }).steps?.base.decimalPlaces();
  expect([stepsFrom(1000), stepsFrom(1001)]).toEqual([1000, undefined]);
});

test("a missing, invalid or written-out step of 1 is the default", () => {
  expect(["", "x", "0", "-2", "1", "1.0", "Any", "2", "0.1"].filter(isDefaultStep)).toEqual([
    "",
    "x",
    "0",
    "-2",
    "1",
    "1.0",
  ]);
});

test("decimal precision lifts the step only where the page gave none", () => {
  expect(describeGrid(under({}, { precision: "decimal" }).grid)).toBe("0 + 0.01k");
  expect(describeGrid(under({ step: "1" }, { precision: "decimal" }).grid)).toBe("0 + 1k");
});

test.each<[PageLimits, number, string]>([
  [{ step: "0.25" }, 1, "0 + 0.5k"],
  [{ step: "0.3" }, 0, "0 + 3k"],
  [{ step: "0.001", min: "0.001" }, 2, "0.01 + 0.01k"],
  [{ step: "0.5", min: "-1.5" }, 0, "-1 + 1k"],
  [{ step: "0.007", min: "0.001" }, 0, "6 + 7k"],
  [{ step: "0.2", min: "0.1" }, 0, "0.1 + 0.2k"],
])("the steps of %j that have %i places are %s", (page, decimalPlaces, grid) => {
  expect(describeGrid(under(page, { precision: "decimal", decimalPlaces }).grid)).toBe(grid);
});
