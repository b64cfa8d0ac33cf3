import { expect, test } from "vitest";
import { refusesKey } from "./typing";

test.each([
  ["", "R", false, true],
  ["-", "e", false, true],
  ["", "S", true, true],
  ["", ".", true, true],
  ["", ".", false, false],
  ["", "5", true, false],
  ["", "ー", false, false],
  ["1.5", "k", false, false],
  ["١", "O", false, false],
  ["=", "x", false, false],
  ["", "D", false, false],
  ["D", "R", false, false],
])("after %j, the key %j (after a refused one: %s) is refused: %s", (before, key, wasRefused, isRefused) => {
  expect(refusesKey(before, key, wasRefused)).toBe(isRefused);
});
