import { expect, test } from "vitest";
import { isValue, writtenPlaces } from "./value";

test.each(["0", "-007.50", ".5", "7E+3", "7e10000", "7e-10000"])("%j is a value", (text) => {
  expect(isValue(text)).toBe(true);
});

test.each(["", "+7", "7.", " 7", "7,5", "7e", "NaN", "0x7", "7e10001", "7e-10001"])("%j is no value", (text) => {
  expect(isValue(text)).toBe(false);
});

test("a value has 10,000 characters at most", () => {
  expect([isValue("7".repeat(10_000)), isValue("7".repeat(10_001))]).toEqual([true, false]);
});

test("written places count trailing zeros and the exponent", () => {
  expect(["7", "7.50", "75e-3", "7.50e1", "7.5e9"].map(writtenPlaces)).toEqual([0, 2, 3, 1, 0]);
});
