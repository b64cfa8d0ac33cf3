import { readDraft } from "../engine/assess";
import type { Reading } from "../engine/fault";
import { MAX_TEXT_LENGTH } from "../engine/limits";
import { findNotation } from "../engine/notations";
import type { Separators } from "../engine/options";
import { fold, read } from "../engine/read";
import { cellReader } from "../engine/sum/cells";
import type { Shape } from "./choose-targets";

export const MAX_CELLS = 1_000;

/** The rows of text that a spreadsheet has copied, without the empty cells and rows at their ends. */
export function splitCells(text: string): string[][] {
  return text
    .trimEnd()
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd().split("\t"));
}

export function shapeOf(rows: string[][]): Shape {
  return { rows: rows.length, columns: rows.reduce((most, row) => Math.max(most, row.length), 0) };
}

/** The cells row by row, with short rows made up by empty ones. */
export function listCells(rows: string[][], { columns }: Shape): string[] {
  return rows.flatMap((row) => Array.from({ length: columns }, (_, at) => row[at]?.trim() ?? ""));
}

/** Reads the cells of one paste. An empty cell has the value "". */
export function readCells(cells: string[], separators: Separators): Reading[] {
  const folded = cells.map((cell) => (cell.length > MAX_TEXT_LENGTH ? "" : fold(cell, separators)));
  // A reader takes one currency, as a total must. Fields may hold different ones, so each gets a reader.
  const readers: ((cell: string) => Reading)[] = [];
  const readCell = (cell: string): Reading => {
    for (let at = 0; ; at++) {
      const reading = (readers[at] ??= cellReader(folded, separators))(cell);
      if (reading.fault?.cause !== "sumSyntax") return reading;
    }
  };
  return cells.map((cell, at) => {
    if (cell.length > MAX_TEXT_LENGTH) return { fault: { cause: "tooLong" } };
    if (separators.format === "hex" && /^[-+]?0x/i.test(cell)) return readDraft(cell, separators).reading;
    const fault = findNotation(cell, separators, read);
    return fault ? { fault } : readCell(folded[at]!);
  });
}
