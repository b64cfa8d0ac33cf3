import { expect, test } from "vitest";
import { assess, readDraft } from "./assess";
import { constraintsFor } from "./constraints";
import { formatAtRest } from "./format";
import { ANY_MARKS, ANY_NUMBER, PLAIN_DISPLAY } from "./options";
import { step } from "./step";

const digits = (significantDigits) => ({ precision: "significant", significantDigits });
const constraintsOf = (rule, page = {}) => constraintsFor(page, { ...ANY_NUMBER, ...rule });
const offersFor = (text, rule, page) => assess(readDraft(text, ANY_MARKS), constraintsOf(rule, page))?.offers;

test.each([
  ["1234000", digits(4), undefined],
  ["6.02214e23", digits(4), ["6.022e23", "6.023e23"]],
  ["=2/3", digits(3), ["0.667", "0.666"]],
  ["9.95", { ...digits(2), rounding: "half-even" }, ["10", "9.9"]],
  ["7.038531e-26", { precision: "f32" }, undefined],
  ["16777217", { precision: "f32" }, ["16777216", "16777218"]],
  ["16777217", { precision: "f32", rounding: "up" }, ["16777218", "16777216"]],
  ["1e39", { precision: "f32" }, ["3.4028235e38"]],
  ["-1e-400", { precision: "f64" }, ["0", "-5e-324"]],
  ["9007199254740993", { precision: "f64" }, ["9007199254740992", "9007199254740994"]],
])("%s under %j gets the offers %j", (text, rule, offers) => expect(offersFor(text, rule)).toEqual(offers));

test("an offer has the digits, the page's steps and its range all at once", () => {
  expect(offersFor("123.3", digits(3), { step: "0.25" })).toEqual(["123", "124"]);
  expect(offersFor("5000", digits(2), { max: "1234" })).toEqual(["1200"]);
});

test("a division that does not end follows the rounding mode", () => {
  expect(offersFor("=2/3", { rounding: "down" }, { step: "any" })).toEqual([`0.${"6".repeat(15)}`]);
});

test("a step goes on to the next number that has the field's precision", () => {
  expect(step("10000", 1, constraintsOf(digits(4)))).toBe("10010");
  expect(step("9.500", 1, constraintsOf(digits(4)))).toBe("10.50");
  expect(step("16777216", 1, constraintsOf({ precision: "f32" }))).toBe("16777218");
});

const MONEY = { precision: "decimal", padDecimals: true };

test.each([
  ["25", { format: "auto" }, "25"],
  ["999999999", { format: "auto" }, "999,999,999"],
  ["1e-9", { format: "auto" }, "1e-9"],
  ["1500", { format: "scientific" }, "1.5e3"],
  ["1500.0", { format: "scientific" }, "1.5000e3"],
  ["0.01500", { format: "engineering" }, "15.00e-3"],
  ["-255", { format: "hex" }, "-0xFF"],
  ["-.5", MONEY, "-0.50"],
  ["12", MONEY, "12.00"],
  ["", MONEY, ""],
  ["12", { ...MONEY, precision: "u8" }, "12"],
])("%j under %j is shown as %j", (value, rule, shown) => {
  expect(formatAtRest(value, { ...ANY_NUMBER, ...PLAIN_DISPLAY, ...ANY_MARKS, grouping: "three", ...rule })).toBe(
    shown,
  );
});

test.each([
  ["2**64-1", "18446744073709551615"],
  ["2 ** 3 ** 2", "512"],
  ["1<<20", "1048576"],
  ["(1 << 32) - 1", "4294967295"],
  ["1<<2+1", "8"],
  ["0xFF<<8", "65280"],
  ["1.5<<1", "badShift"],
  ["1<<-1", "badShift"],
  ["1<<999999", "sumTooLarge"],
  ["1<", "sumUnfinished"],
])("the sum %s gives %s", (text, outcome) => {
  const { value, fault } = readDraft(text, ANY_MARKS).reading;
  expect(value ?? fault.cause).toBe(outcome);
});

test.each([
  ["4k7", "4700"],
  ["2M2", "2200000"],
  ["4R7", "4.7"],
  ["4n7", "0.0000000047"],
])("%s is offered as %s", (text, offer) => expect(offersFor(text, {}, { step: "any" })).toEqual([offer]));
