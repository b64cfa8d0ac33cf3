import { expect, test } from "vitest";
import { ANY_MARKS } from "../engine/options";
import { listCells, readCells, shapeOf, splitCells } from "./cells";
import { axisNamedIn, readCoordinates } from "./coordinates";

function valuesIn(text) {
  const rows = splitCells(text);
  const shape = shapeOf(rows);
  const values = readCells(listCells(rows, shape), ANY_MARKS).map(({ value }) => value ?? "?");
  return `${shape.rows}×${shape.columns} ${values.join("|")}`;
}

test.each([
  ["1\r\n2\r\n", "2×1 1|2"],
  ["\t2\n3", "2×2 |2|3|"],
  ["\n2\n\n4\n\n", "4×1 |2||4"],
  ["1\t\t\n2\t\t\n", "2×1 1|2"],
  ["1.234\n5,50\n(2.000,10) €", "3×1 1234|5.50|-2000.10"],
  ["$5\t7 €\t19%", "1×3 5|7|19"],
  ["1.234\n5,50\n5.50", "3×1 ?|5.50|5.50"],
  ["Hours\n8 3/4\n1.5k\n2026-01-02\n10²\n1+2\n-", "7×1 ?|?|?|?|?|?|?"],
  [`1\n${"9".repeat(10_001)}`, "2×1 1|?"],
])("the cells of paste %#", (text, values) => expect(valuesIn(text)).toBe(values));

test.each([
  ["33.1234, -112.1234", "33.1234 -112.1234"],
  ["(48.858,2.294)", "48.858 2.294"],
  ["48,8566; 2,3522", "48.8566 2.3522"],
  ["33.8688° S 151.2093° E", "-33.8688 151.2093"],
  ["2.35W, 48.85N", "48.85 -2.35"],
  ["-112.1234 33.1234", "33.1234 -112.1234"],
  ...["12.5 -3.25", "1,5,2,5", "95.1, 100.2", "1.5N, 2.5S", "-1.5S, 2.5E", "12, 34", "1,200 3,400"].map((text) => [
    text,
    undefined,
  ]),
])("%s as coordinates is %s", (text, expected) => {
  const pair = readCoordinates(text, ".");
  expect(pair && `${pair.latitude} ${pair.longitude}`).toBe(expected);
});

test.each([
  ["geo lat", "latitude"],
  ["Längengrad", "longitude"],
  ["経度", "longitude"],
  ["long,Long", "longitude"],
  ["How long (days), Long-term debt", undefined],
  ["lat, lng", undefined],
  ["Flat rate, Breite", undefined],
])("a field named %s is for %s", (names, axis) => expect(axisNamedIn(names)).toBe(axis));

test("hexadecimal cells are read under that format alone", () => {
  const valuesWith = (format) => readCells(["0xFF", "10"], { ...ANY_MARKS, format }).map(({ value }) => value);
  expect(["hex", "standard"].map(valuesWith)).toEqual([
    ["255", "10"],
    [undefined, "10"],
  ]);
});
