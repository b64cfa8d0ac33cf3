import { expect, test } from "vitest";
import { assess, readDraft } from "./assess";
import { constraintsFor } from "./constraints";
import { ANY_NUMBER } from "./options";

const POINT = { decimalSeparator: ".", groupSeparator: "," };
const COMMA = { decimalSeparator: ",", groupSeparator: "." };
const constraints = constraintsFor({ min: "10", max: "5000", step: "0.25" }, ANY_NUMBER);

test.each([
  ["42", false, false],
  ["4,2", false, true],
  ["4,200", false, false],
  ["4 kg", false, false],
  [" =4+2", true, true],
  ["4+", true, true],
  ["4e+", false, false],
  ["4-", false, true],
  ["4 -", false, true],
  ["4-2", false, true],
  ["4/", false, true],
  ["4²", false, true],
  ["4k", false, false],
])("%j: is a sum %s, is kept from the page %s", (text, isSum, isOpen) => {
  expect(readDraft(text, POINT)).toMatchObject({ isSum, isOpen });
});

test.each(["", "10", "5,000", "10.25", "=6*7"])("%j gets no verdict", (text) => {
  expect(assess(readDraft(text, POINT), constraints)).toBeUndefined();
});

test.each([
  ["5001", "aboveMax", "now", ["5000"]],
  ["-4", "belowMin", "now", ["10"]],
  ["4", "belowMin", "pause", ["10"]],
  ["4.5", "belowMin", "now", ["10"]],
  ["11.2", "offStep", "pause", ["11.25", "11"]],
  ["11.21", "offStep", "now", ["11.25", "11"]],
  ["4,2", "belowMin", "commit", ["10"]],
  ["4,200,1", "badGroups", "commit", []],
  ["4,2,1", "badGroups", "now", []],
  ["-", "unfinished", "commit", []],
  ["4e", "unfinished", "commit", []],
  ["42 kg", "letters", "pause", ["42"]],
  ["4 kg", "letters", "pause", []],
  ["4O0", "letters", "now", []],
  ["1.5k", "magnitude", "pause", ["1500"]],
  ["15k", "magnitude", "pause", []],
  ["100-15", "range", "pause", ["85"]],
  ["100/3", "fraction", "pause", ["33.25", "33.5"]],
  ["100/", "unfinished", "commit", []],
  ["100+", "sumUnfinished", "commit", []],
  ["0x", "unfinished", "commit", []],
  ["=4+", "sumUnfinished", "commit", []],
  ["=4/0", "divisionByZero", "pause", []],
  ["=100/3", "endlessDivision", "pause", ["33.25", "33.5"]],
  ["=9^9", "aboveMax", "pause", ["5000"]],
  ["=9^9^9", "sumTooLarge", "now", []],
])("%j is %s, due %s, offering %j", (text, cause, due, offers) => {
  expect(assess(readDraft(text, POINT), constraints)).toMatchObject({ fault: { cause }, due, offers });
});

test("an ambiguous text is kept from the page, and offers the readings that are valid", () => {
  const draft = readDraft("10.250", COMMA);
  expect(draft.isOpen).toBe(true);
  expect(assess(draft, constraints)).toMatchObject({ fault: { cause: "ambiguous" }, due: "pause", offers: ["10.250"] });
});

test("a fault that typing cannot cure comes before one that it can", () => {
  const whole = constraintsFor({ max: "-1.001", step: "any" }, { ...ANY_NUMBER, allowDecimal: false });
  expect(assess(readDraft("-1.0005", POINT), whole)?.due).toBe("now");
  const plain = constraintsFor({ min: "100" }, { ...ANY_NUMBER, allowScientific: false });
  expect(assess(readDraft("1e1", POINT), plain)).toMatchObject({ fault: { cause: "scientific" }, due: "now" });
});
