import { expect, test } from "vitest";
import { numbersInText } from "./numbers-in-text";
import { asSent } from "./as-sent";
import { looksRounded } from "./looks-rounded";

const ID = "1234567890123456789";

test.each([
  "#",
  " # ",
  "the id is #.",
  '{"id":#}',
  '{"a\\"": [#, 5]}',
  "id: #",
  "f(#)",
  "x=#;",
  '5" pipe #',
  'a "b\n#',
])("the number in %j counts", (text) => expect(numbersInText(text.replace("#", ID))).toEqual([ID]));

test.each([
  "https://example.test/status/#",
  "https://example.test/?id=#",
  "www.example.test/a,#",
  '{"id":"#"}',
  '{"note":"see #, please"}',
  "'#'",
  "a#",
  "#px",
  "order-#",
  "00#",
])("the digits in %j do not", (text) => expect(numbersInText(text.replace("#", ID))).toEqual([]));

test("a text past the limit is not searched", () => {
  expect(numbersInText(ID + " ".repeat(2 ** 20))).toEqual([]);
});

test.each([
  ["1.234567890123456789e18", ID],
  [".1234567890123456789", "0.1234567890123456789"],
  [`-00${ID}`, `-${ID}`],
  ["1.234567890123456789e+30", "1.234567890123456789e30"],
  ["1e400", "1e400"],
  ["12.34567890123456789E-3", "0.01234567890123456789"],
  ["-0.1234567890123456789e+20", "-12345678901234567890"],
])("%s is sent as %s", (value, sent) => expect(asSent(value)).toBe(sent));

test.each([
  ["1234567890123456800", true],
  ["-123456789012345680", true],
  ["1.2345678901234568e+24", true],
  [ID, false],
  ["1000000000000000000", false],
  ["9007199254740992", false],
  ["0.30000000000000004", false],
  ["", false],
])("%j looks rounded: %s", (value, expected) => expect(looksRounded(value)).toBe(expected));
