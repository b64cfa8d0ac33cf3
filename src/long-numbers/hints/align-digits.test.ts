import { expect, test } from "vitest";
import { MARK } from "../../hint/marks";
import { alignDigits } from "./align-digits";

test.each([
  ["1,234,789", "1,234,800", ["1,234,|789|", "1,234,|800|"]],
  ["999,999", "1,000,000", ["  |999,999|", "|1,000,000|"]],
  ["9.9999", "10", [" |9.9999|", "|10|"]],
])("%s and %s line up at the decimal mark", (one, other, expected) => {
  expect(alignDigits([one, other], ".").map((each) => each.replaceAll(MARK, "|"))).toEqual(expected);
});
