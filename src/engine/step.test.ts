import { expect, test } from "vitest";
import { constraintsFor, type PageLimits } from "./constraints";
import { ANY_NUMBER, type NumberRule } from "./options";
import { step } from "./step";

test.each<[string, number, PageLimits, string | undefined]>([
  ["9007199254740992", 1, {}, "9007199254740993"],
  ["0.2", 1, { step: "0.1" }, "0.3"],
  ["1", -1, { step: "1e-18" }, "0.999999999999999999"],
  ["2.50", 1, { step: "0.5" }, "3.00"],
  ["2.50", 100, { step: "any" }, "102.50"],
  ["-1", 1, {}, "0"],
  ["2e3", -10, {}, "1990"],
  ["7", 10, { step: "5" }, "10"],
  ["-7", -1, { step: "5" }, "-10"],
  ["5", 10, { step: "5", max: "22" }, "20"],
  ["20", 1, { step: "5", max: "22" }, undefined],
  ["40", -1, { step: "5", max: "22" }, "20"],
  ["40", 1, { max: "22" }, undefined],
  ["1", 1, { min: "10" }, "10"],
  ["12.5", 1, { max: "10" }, undefined],
  ["-1.75", 1, { min: "0.5" }, "0.50"],
  ["-1.75", -1, { min: "0.5" }, undefined],
  ["", 1, {}, "1"],
  ["", -1, {}, "-1"],
  ["", -1, { min: "10" }, "10"],
  ["5", 1, { min: "9", max: "3" }, undefined],
])("%j stepped by %i on a page with %j gives %j", (value, count, page, result) => {
  expect(step(value, count, constraintsFor(page, ANY_NUMBER))).toBe(result);
});

test.each<[string, PageLimits, Partial<NumberRule>, string | undefined]>([
  ["255", {}, { precision: "u8" }, undefined],
  ["1.25", {}, { precision: "decimal" }, "2.25"],
  ["1.25", {}, { precision: "decimal", step: "0.05" }, "1.30"],
  ["0", { step: "2" }, { step: "3" }, "4"],
  ["1", { step: "0.5" }, { precision: "u8" }, "2"],
  ["1", { step: "0.001", min: "0.001" }, { precision: "decimal" }, "1.01"],
])("%j stepped up on a page with %j under %j gives %j", (value, page, rule, result) => {
  expect(step(value, 1, constraintsFor(page, { ...ANY_NUMBER, ...rule }))).toBe(result);
});

test("a carry runs through 9,999 digits", () => {
  expect(step("9".repeat(9_999), 1, constraintsFor({}, ANY_NUMBER))).toBe(`1${"0".repeat(9_999)}`);
});
