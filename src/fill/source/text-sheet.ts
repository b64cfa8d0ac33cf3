import parse from "csv-simple-parser";
import { ANY_MARKS, type Separators } from "../../engine/options";
import { read } from "../../engine/read";
import { type Sheet, withoutEmptyEnds } from "./sheet";

/** Any other quote is a cell's own, as in `5" pipe`. LibreOffice quotes no cell, so one may also begin with it. */
const QUOTED_CELL = /(?<=^|[\t\n])"([^"]*(?:""[^"]*)*)"(?=[\t\n]|$)/g;
const QUOTE = "\0";
/** The line under a table's heading. One dash in each cell is a row of zeros. */
const MARKDOWN_RULE = /^(?=.*\|)(?=.*(?:--|:))[-:| ]+$/;
const BULLET = /^\s*[*•◦▪·]\s+/;
const DASH = /^\s*[-–]\s+/;
const NUMBERING = /^\s*(\d+)[.)]\s+/;

function tsvRows(text: string): string[][] {
  const quoted = text.replace(QUOTED_CELL, (_, cell: string) => QUOTE + cell.replaceAll('""', '"') + QUOTE);
  // In its optimistic mode the parser takes all rows to be as long as the first.
  return parse(quoted, { delimiter: "\t", quote: QUOTE, optimistic: false }) as string[][];
}

function markdownTable(lines: string[]): Sheet | undefined {
  const rows = lines.map((line) => line.trim()).filter(Boolean);
  const hasHeading = MARKDOWN_RULE.test(rows[1] ?? "");
  if (!hasHeading && !rows.every((line) => /^\|.*\|$/.test(line))) return undefined;
  const cellsOf = (line: string): string[] =>
    line
      .replace(/^\||\|$/g, "")
      .split(/(?<!\\)\|/)
      .map((cell) =>
        cell
          .trim()
          .replaceAll("\\|", "|")
          .replace(/^(\*\*|__|`)(.*)\1$/, "$2"),
      );
  return { rows: rows.filter((_, at) => !hasHeading || at !== 1).map(cellsOf), hasHeading };
}

/** A bank statement writes `- 12,50` for a debit. */
function isAmount(item: string, user: Separators): boolean {
  const { value, dropped } = read(item, user) as { value?: string; dropped?: string };
  return value ? value.includes(".") || (dropped !== undefined && dropped !== "%") : /\d[.,]\d/.test(item);
}

/** The marker before each item, where the lines are a list. */
function listMarkerOf(items: string[], user: Separators): RegExp | undefined {
  if (items.length < 2) return undefined;
  if (items.every((item) => BULLET.test(item))) return BULLET;
  // A dash before a tab is an accountant's zero, in a cell of its own.
  if (items.every((item) => DASH.test(item) && !item.includes("\t") && item.replace(DASH, ""))) {
    const bare = items.map((item) => item.replace(DASH, ""));
    return bare.some((item) => isAmount(item, user)) && !bare.some((item) => /^[-−]/.test(item)) ? undefined : DASH;
  }
  const numbers = items.map((item) => Number(NUMBERING.exec(item)?.[1]));
  const isNumbered = numbers.every((number, at) => number === at + 1) || numbers.every((number) => number === 1);
  return isNumbered && items.every((item) => item.split("\t").length <= 2) ? NUMBERING : undefined;
}

function list(lines: string[], user: Separators): Sheet | undefined {
  // Markdown allows an empty line between two items.
  const items = lines.filter((line) => line.trim());
  const marker = listMarkerOf(items, user);
  return marker && { rows: items.map((item) => item.replace(marker, "").split("\t")) };
}

/** The cells of a plain text: a Markdown table, a list, or tab-separated values. */
export function textSheet(text: string, user: Separators = ANY_MARKS): Sheet {
  const tidy = text.replace(/\r\n?/g, "\n").replaceAll(QUOTE, "");
  const lines = tidy.split("\n");
  const sheet = markdownTable(lines) ?? list(lines, user) ?? { rows: tsvRows(tidy) };
  return { ...sheet, rows: withoutEmptyEnds(sheet.rows.map((row) => Array.from(row, (cell = "") => cell.trim()))) };
}
