import fc from "fast-check";
import { expect, test } from "vitest";
import { ANY_MARKS } from "../../engine/options";
import { withoutEmptyEnds } from "./sheet";
import { shortList } from "./short-list";
import { textSheet } from "./text-sheet";

const cellsOf = (text) =>
  textSheet(text)
    .rows.map((row) => row.join("|"))
    .join(" / ");

test.each([
  ["1\r\n2\r\n", "1 / 2"],
  ["1\r2", "1 / 2"],
  ["\t2\n3", "|2 / 3"],
  ["\n2\n\n4\n\n", " / 2 /  / 4"],
  ["1\t\t\n2\t\t\n", "1 / 2"],
  ["1\n2\t3\t4\n5", "1 / 2|3|4 / 5"],
  ['"Train, ""ICE"""\t1\r\n"two\nlines"\t2\r\n', 'Train, "ICE"|1 / two\nlines|2'],
  ['"Big" box, 5" wide\t2\n"a\tb"\t3', '"Big" box, 5" wide|2 / a\tb|3'],
  ['"\t1\n6" nail\t2', '"|1 / 6" nail|2'],
  ["- 12\n- 15\n\n- 9", "12 / 15 / 9"],
  ["- 12,50\n- 15", "- 12,50 / - 15"],
  ["- $12\n- $15", "- $12 / - $15"],
  ["- -1.5\n- 2.5", "-1.5 / 2.5"],
  ["-12\n-15", "-12 / -15"],
  ["- 12\n15", "- 12 / 15"],
  ["-\t12\n-\t15", "-|12 / -|15"],
  [" -   \n -   \n", "- / -"],
  ["* 1.5\n* 2", "1.5 / 2"],
  ["•\t1.5\n•\t2", "1.5 / 2"],
  ["•\tTea\t2\n•\tBun\t3", "Tea|2 / Bun|3"],
  ["1. 250\n2. 300\n3. 7", "250 / 300 / 7"],
  ["1.250\n2.300", "1.250 / 2.300"],
  ["| Qty | Price |\n|---:|:--|\n| 2 | **9.99** |\n|  | 1\\|2 |\n", "Qty|Price / 2|9.99 / |1|2"],
  ["Qty | Price\n--- | ---\n2 | 3", "Qty|Price / 2|3"],
  ["| 1 | 2 |\n| - | - |", "1|2 / -|-"],
])("the cells of %j", (text, cells) => expect(cellsOf(text)).toBe(cells));

test("a group mark after a bullet is no decimal mark", () => {
  const english = { ...ANY_MARKS, decimalSeparator: ".", groupSeparator: ",", isMarkInDoubt: false };
  expect(textSheet("- 1,200\n- 950", english).rows).toEqual([["1,200"], ["950"]]);
});

test("only a Markdown table's rule marks a heading", () => {
  expect(["| 2025 |\n|---|\n| 1 |", "Qty\n1"].map((text) => textSheet(text).hasHeading)).toEqual([true, undefined]);
});

test("any cells come back from the text that Excel writes for them", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'ab1 "\t\n,'), maxLength: 6 }).map((text) => text.trim());
  const quoted = (text) => (/["\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  fc.assert(
    fc.property(fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { maxLength: 5 }), (rows) => {
      const text = rows.map((row) => `${row.map(quoted).join("\t")}\r\n`).join("");
      expect(textSheet(text).rows).toEqual(withoutEmptyEnds(rows));
    }),
    { seed: 34, numRuns: 500 },
  );
});

test.each([
  ["(142, 96, 203)", "142|96|203"],
  ["rgb(142 96 203)", "142|96|203"],
  ["[0.5, -1.25]", "0.5|-1.25"],
  ["1,5; 2,5", "1,5|2,5"],
  ["10,20,30", "10|20|30"],
  ...["(142,196,203)", "1 234 567", "12 34", "1,234", "5 -3 -1", "1.234,56", "3, apples"].map((text) => [
    text,
    undefined,
  ]),
])("%s as a short list is %s", (text, items) => expect(shortList(text, ANY_MARKS)?.join("|")).toBe(items));
