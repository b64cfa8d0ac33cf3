import { expect, test } from "vitest";
import { looksShortened } from "./shortened";

test.each([
  ["4.00638E+12", false, true],
  ["4,00638E+12", false, true],
  ["4.0064E+12", false, true],
  ["1.23456789012346E+017", false, true],
  ["4.01E+12", true, true],
  ["4.01E+12", false, false],
  ["4.006381333931E+12", true, false],
  ["1.23457E+07", true, false],
  ["6.02214E+23", true, false],
  ["4.00638e12", true, false],
])("%s, from a cell (%s), looks shortened: %s", (text, isCell, expected) => {
  expect(looksShortened(text, isCell)).toBe(expected);
});
