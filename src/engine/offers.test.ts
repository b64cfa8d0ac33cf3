import { expect, test } from "vitest";
import { constraintsFor, type PageLimits } from "./constraints";
import { offersForText, offersForValue } from "./offers";
import { ANY_NUMBER, type NumberRule } from "./options";

test.each<[string, PageLimits, Partial<NumberRule>, string[]]>([
  ["300", {}, { precision: "u8" }, ["255"]],
  ["-3", {}, { allowNegative: false }, ["0"]],
  ["13", { step: "5" }, {}, ["15", "10"]],
  ["21", { step: "5", max: "22" }, {}, ["20"]],
  ["2.344", {}, { precision: "decimal" }, ["2.34", "2.35"]],
  ["2.345", {}, { precision: "decimal" }, ["2.35", "2.34"]],
  ["-2.345", {}, { precision: "decimal" }, ["-2.35", "-2.34"]],
  ["2.3456", { step: "0.001", min: "0.001" }, { precision: "decimal" }, ["2.35", "2.34"]],
  ["2e3", {}, { allowScientific: false }, ["2000"]],
  ["2e10000", {}, { allowScientific: false }, []],
  ["5", { min: "9", max: "3" }, {}, []],
  ["1", { min: "0.5" }, { precision: "u8" }, []],
])("%j on a page with %j under %j offers %j", (value, page, rule, offers) => {
  expect(offersForValue(value, constraintsFor(page, { ...ANY_NUMBER, ...rule }))).toEqual(offers);
});

test("a text's candidates are offered only where they are valid", () => {
  const fault = { cause: "ambiguous" as const, candidates: ["7654", "7.654"] };
  expect(offersForText(fault, constraintsFor({ step: "any" }, ANY_NUMBER))).toEqual(["7654", "7.654"]);
  expect(offersForText(fault, constraintsFor({}, ANY_NUMBER))).toEqual(["7654"]);
});

test.each([
  ["0.", "0.666666666666667"],
  ["0.00000", "0.00000666666666666667"],
])("an endless quotient that starts %j is offered to 15 digits", (start, offer) => {
  const fault = { cause: "endlessDivision" as const, candidates: [start + "6".repeat(99)] };
  expect(offersForText(fault, constraintsFor({ step: "any" }, ANY_NUMBER))).toEqual([offer]);
});

test("the bare digits are not offered alone where a word may be their sign", () => {
  const fault = { cause: "signWord" as const, candidates: ["-76", "76"] };
  expect(offersForText(fault, constraintsFor({ min: "0" }, ANY_NUMBER))).toEqual([]);
  expect(offersForText(fault, constraintsFor({ max: "0" }, ANY_NUMBER))).toEqual(["-76"]);
});
