import { expect, test } from "vitest";
import { floatMisprint, isFloatDamage } from "./float";

test.each([
  ["", undefined],
  ["0.1", undefined],
  ["007.50", undefined],
  ["1000000000000000000000", undefined],
  ["9007199254740993", "9007199254740992"],
  ["1.000000000000000001", "1"],
  ["1e400", "Infinity"],
  ["1e-400", "0"],
  ["51.507351234567899", undefined],
  ["0.10000000000000001", undefined],
  ["51.507351234567898", "51.5073512345679"],
  ["12345678901234568", undefined],
  ["1234567890123456.3", "1234567890123456.2"],
])("a float misprints %j as %j", (value, printed) => {
  expect(floatMisprint(value)).toBe(printed);
});

test.each([
  ["9007199254740993", "9007199254740992", true],
  ["12345678901234567.89", "12345678901234568.00", true],
  ["1.000000000000000001", "1", true],
  ["1e400", "Infinity", true],
  ["1234567890123456800", "1234567890123456768", true],
  ["19.99", "19.989999999999998437", false],
  ["51.507351234567899", "51.5073512345679", false],
  ["7.50", "7.5", false],
  ["7.456", "7.46", false],
  ["9007199254740993", "100", false],
  ["1.000000000000000019", "1.00000000000000002", false],
  ["0", "", false],
  ["", "0", false],
])("%j written back as %j is a float's damage: %s", (value, written, isDamage) => {
  expect(isFloatDamage(value, written)).toBe(isDamage);
});
