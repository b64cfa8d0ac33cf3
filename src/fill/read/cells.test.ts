import { expect, test } from "vitest";
import { constraintsFor } from "../../engine/constraints";
import { ANY_MARKS, ANY_NUMBER } from "../../engine/options";
import { readDateCell } from "./date-cell";
import { readNumberCell, sharedMarks } from "./number-cell";
import { totalOfCells } from "./total";

function fieldFor(cells, { unit, isShare = false, format, marks = [], others = [], ...limits } = {}) {
  const user = { ...ANY_MARKS, grouping: "three", format, fieldUnit: () => unit, isShare: () => isShare };
  return {
    style: { ...user, ...sharedMarks(cells, others, marks, user) },
    constraints: () => constraintsFor({ step: "any", ...limits }, ANY_NUMBER),
  };
}
const describe = ({ value, skipped, isRounded }) => skipped ?? (isRounded ? `≈${value}` : value);

test.each([
  ["1.234|5,50|(2.000,10) €", {}, "1234|5.50|-2000.10"],
  ["1.234|6,5 h", { unit: "h" }, "1234|6.5"],
  ["1.234|7", { marks: [","] }, "1234|7"],
  ["1.234|5,50|5.50", {}, "twoReadings|5.50|5.50"],
  ["1.234|7", { others: ["1,2"] }, "twoReadings|7"],
  ["1.234|5,50", { others: ["1.2"] }, "1234|5.50"],
  ["$\n1,200.50", {}, "1200.50"],
  ["$5|7 €|19%", {}, "5|7|19"],
  ["$ -|–|- €|--|a-b", {}, "0|0|0|0|noNumber"],
  ["7:30|90 min|7:20", { unit: "h", step: "0.01" }, "7.5|1.5|≈7.33"],
  ["7:30", { unit: "min" }, "twoReadings"],
  ["7:30|12 kg|Q1|2026-01-02|8 3/4", {}, "noNumber|noNumber|noNumber|noNumber|8.75"],
  ["25%|0.5%|0.3|120%", { min: "0", max: "1", isShare: true }, "0.25|0.005|0.3|outOfRange"],
  ["0.5%", { min: "0", max: "1" }, "0.5"],
  ["212 °F|0 K", { unit: "°C" }, "100|-273.15"],
  ["9 °F", { unit: "Δ°C" }, "5"],
  ["1.0051|2.5|24.001|-1", { step: "0.01", min: "0", max: "24" }, "≈1.01|2.5|outOfRange|outOfRange"],
  ["4.00638E+12|18446744073709551615", {}, "shortened|18446744073709551615"],
  ["0xFF|10", { format: "hex" }, "255|10"],
  ["0xFF", {}, "noNumber"],
  [`1|${"9".repeat(10_001)}`, {}, "1|tooLong"],
])("number cells %#", (text, options, expected) => {
  const cells = text.split("|");
  expect(cells.map((cell) => describe(readNumberCell(cell, fieldFor(cells, options)))).join("|")).toBe(expected);
});

test.each([
  ["0.1|0.2||$ -", {}, "0.3"],
  ["Hours|7:30|8:15", { unit: "h" }, "15.75"],
  ["1.234|5,50", {}, "1239.5"],
  ["1|n/a|2", {}, undefined],
  ["$1|2 €", {}, undefined],
  ["7:20|1", { unit: "h" }, undefined],
  ["20|5", { max: "24" }, undefined],
  ["25%|0.5%", { max: "1", isShare: true }, "0.255"],
  ["4.00638E+12|1", {}, undefined],
])("the total of %s", (text, options, total) => {
  const cells = text.split("|");
  expect(totalOfCells(cells, fieldFor(cells, options))?.value).toBe(total);
});

test.each([
  ...["2026-03-14", "2026/3/14", "2026年3月14日", "2026-03-14 00:00:00", "14.3.2026", "14/03/2026", "3/14/2026"],
  ...["14 Mar 2026", "14-Mar-2026", "March 14th, 2026", "14. März 2026", "14 de marzo de 2026"],
])("%s is a date with one reading", (text) => {
  expect(readDateCell(text, { type: "date", min: "", max: "" }, ["en", "de", "es"]).value).toBe("2026-03-14");
});

test.each([
  ["date", "03/04/2026", "twoReadings"],
  ["date", "04/04/2026", "2026-04-04"],
  ["date", "04.03.2026", "2026-03-04"],
  ["date", "2026-02-30", "noDate"],
  ["date", "14.03.26", "noDate"],
  ["date", "46085", "noDate"],
  ["date", "2031-01-01", "outOfRange"],
  ["time", "7:30", "07:30"],
  ["time", "12:05:00 AM", "00:05"],
  ["time", "5:15 pm", "17:15"],
  ["time", "25:00", "noDate"],
])("in a %s field, %s gives %s", (type, text, expected) => {
  expect(describe(readDateCell(text, { type, min: "", max: type === "date" ? "2030-12-31" : "" }, ["en"]))).toBe(
    expected,
  );
});
