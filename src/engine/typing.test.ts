import { expect, test } from "vitest";
import { keepsWord, refusesKey } from "./typing";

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

test.each([
  ["", "Rp", " ", true],
  ["-", "Rs.", "5", true],
  ["", "R", "$", true],
  ["", "loss", " ", true],
  ["", "x", "4", false],
  ["", "rp", " ", true],
  ["", "x", "-", false],
  ["", "b", "5", false],
  ["12", "R", "5", false],
])("after %j, the refused %j comes back with the key %j: %s", (before, word, key, isKept) => {
  expect(keepsWord(before, word, key)).toBe(isKept);
});
