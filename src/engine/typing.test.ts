import { expect, test } from "vitest";
import { isBeforeNumber, isLetter } from "./typing";

test.each([
  ["", "R", true],
  ["-", "e", true],
  ["$", "м", true],
  ["", ".", false],
  ["", "5", false],
  ["", "ー", false],
  ["1.5", "k", false],
  ["١", "O", false],
  ["=", "x", false],
  ["log(", "e", false],
])("after %j, the key %j is a letter before the number: %s", (before, key, expected) => {
  expect(isLetter(key) && isBeforeNumber(before)).toBe(expected);
});
