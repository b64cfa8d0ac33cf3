import { ANY_MARKS } from "../../engine/options";
import { read } from "../../engine/read";

export const MAX_CELLS = 1_000;
const DASH = /[-−–—]{1,2}/;

/** The cells of one paste. Rows may differ in length. */
export interface Sheet {
  rows: string[][];
  /** Its markup says that the first row is a heading. */
  hasHeading?: boolean;
  /** The decimal marks of the cells whose stored values the clipboard has. */
  marks?: string[];
}

export function widthOf(rows: unknown[][]): number {
  return rows.reduce((most, row) => Math.max(most, row.length), 0);
}

/** Empty cells before a text are positions, and those after the last one are nothing. */
export function withoutEmptyEnds(rows: string[][]): string[][] {
  const trimmed = rows.map((row) => row.slice(0, row.findLastIndex(Boolean) + 1));
  return trimmed.slice(0, trimmed.findLastIndex((row) => row.length > 0) + 1);
}

/** `Q1` is a quarter far more often than one quetzal. */
export function isShortLabel(cell: string): boolean {
  return /^[A-Z] ?\d$/.test(cell);
}

/** An accountant writes 0 as a dash, with or without its currency. */
export function isDashForZero(cell: string): boolean {
  return DASH.test(cell) && !/\p{Nd}/u.test(cell) && read(cell.replace(DASH, "0"), ANY_MARKS).value === "0";
}

/** True for `12 kg`, `7:30` and `CHF 5`, and false for `Week 1`. */
export function looksLikeNumber(cell: string): boolean {
  if (!/\p{Nd}/u.test(cell)) return isDashForZero(cell);
  return /^\P{L}*\p{Nd}/u.test(cell) || (!isShortLabel(cell) && Boolean(read(cell, ANY_MARKS).value));
}

/** True for cells with text and no number. */
export function areWords(cells: string[]): boolean {
  return cells.some((cell) => /\p{L}/u.test(cell)) && !cells.some(looksLikeNumber);
}
