import { check } from "../../engine/check";
import { MAX_DECIMAL_PLACES } from "../../engine/limits";
import { totalOf } from "../../engine/sum/results";
import { writtenPlaces } from "../../engine/value";
import { looksShortened } from "../../fields/clipboard/shortened";
import { areWords } from "../source/sheet";
import { type NumberField, readingOf, soleValueOf } from "./number-cell";

export interface Total {
  value: string;
  /** How many numbers it is of. */
  count: number;
}

/** The exact total of a row or column, if the field takes it. A first cell with no number is its heading. */
export function totalOfCells(cells: string[], field: NumberField): Total | undefined {
  const numbers = cells.filter((cell, at) => cell && !(at === 0 && areWords([cell])));
  const readings = numbers.map((cell) => readingOf(cell, field.style));
  const values = readings.flatMap((reading) => soleValueOf(reading) ?? []);
  const currencies = new Set(readings.flatMap((reading) => (!reading.fault && reading.dropped) || []));
  const isExact =
    !numbers.some((cell) => looksShortened(cell, true)) &&
    values.every((each) => writtenPlaces(each) <= MAX_DECIMAL_PLACES);
  if (values.length === 0 || values.length < numbers.length || currencies.size > 1 || !isExact) return undefined;
  const value = values.length === 1 ? values[0] : field.style.isCode ? undefined : totalOf(values);
  return value && check(value, field.constraints(value)).length === 0 ? { value, count: values.length } : undefined;
}
