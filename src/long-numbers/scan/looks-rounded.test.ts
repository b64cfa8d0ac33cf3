import { expect, test } from "vitest";
import { firstRoundedId } from "./looks-rounded";

const FLOAT = "1234567890123456800";
const OTHER = "7234567890123457000";
const WHOLE = ["1234567890123456789", "1234567890123456790", "7234567890123456789"];

test.each([
  ["two different floats", [WHOLE[0], FLOAT, OTHER], FLOAT],
  ["one float five times", Array(5).fill(FLOAT), FLOAT],
  ["one float four times", Array(4).fill(FLOAT), undefined],
  ["floats among more whole ids", [...WHOLE, FLOAT, OTHER], undefined],
  ["round numbers", ["1000000000000000000", "2500000000000000000"], undefined],
  ["times in nanoseconds", ["1700000000123456000", "1700000000223457000"], undefined],
  [
    "times from a clock of 100 ns",
    ["1700000000123456800", "1700000004871203300", "1700000009310457100", "1700000009310457200"],
    undefined,
  ],
  ["Windows file times", ["133456789012345680", "133456789112345680"], undefined],
])("in a page with %s", (_, numbers, first) => expect(firstRoundedId(numbers)).toBe(first));
