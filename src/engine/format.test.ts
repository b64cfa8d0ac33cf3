import { expect, test } from "vitest";
import { format } from "./format";
import type { Format, NumberStyle } from "./options";

const POINT: NumberStyle = { decimalSeparator: ".", groupSeparator: ",", grouping: "three" };

test.each<[string, Format, string]>([
  ["", "scientific", ""],
  ["007.50", "standard", "007.50"],
  ["765", "thousand", "765"],
  ["-7654321.43210", "thousand", "-7,654,321.43210"],
  ["0076543", "thousand", "0076543"],
  ["7.5e6", "thousand", "7,500,000"],
  ["7e10000", "thousand", "7e10000"],
  ["18446744073709551615001", "scientific", "1.8446744073709551615001e22"],
  ["-0.00075", "scientific", "-7.5e-4"],
  ["0.00", "scientific", "0.00"],
  ["75e10000", "scientific", "75e10000"],
  ["76543", "engineering", "76.543e3"],
  ["0.00075", "engineering", "750e-6"],
])("%j as %s is %j", (value, kind, text) => {
  expect(format(value, kind, POINT)).toBe(text);
});

test("Indian groups are twos after the first three", () => {
  expect(format("9876543210.5", "thousand", { ...POINT, grouping: "indian" })).toBe("9,87,65,43,210.5");
});

test("every format writes the user's separators", () => {
  const style: NumberStyle = { decimalSeparator: ",", groupSeparator: ".", grouping: "three" };
  expect(format("7654.5", "standard", style)).toBe("7654,5");
  expect(format("7654.5", "thousand", style)).toBe("7.654,5");
  expect(format("7654.5", "scientific", style)).toBe("7,6545e3");
});

test("groups that would pass the length limit are left out", () => {
  expect(format("7".repeat(7_500), "thousand", POINT)).toHaveLength(9_999);
  expect(format("7".repeat(7_501), "thousand", POINT)).toBe("7".repeat(7_501));
});
