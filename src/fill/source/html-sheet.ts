import { parseHtml } from "../../fields/clipboard/pasted";
import { withRaisedDigits } from "../../fields/clipboard/raised-digits";
import { storedIn, wholeNumberFor } from "../../fields/clipboard/shortened";
import { markIn } from "../../fields/misreading/readings";
import { layOutSpans } from "../spans";
import { looksLikeNumber, type Sheet, widthOf, withoutEmptyEnds } from "./sheet";

/** Excel copies a hidden row with that style, and LibreOffice a cell's note as `<comment>`. */
const HIDDEN = `style, script, comment, [hidden], [style*="display:none"], [style*="display: none"]`;
const LINE_BREAK = "\u2028";

function textOf(cell: HTMLTableCellElement): string {
  for (const each of cell.querySelectorAll("br, p, div, li, td")) each.after(LINE_BREAK);
  const lines = cell.textContent.split(LINE_BREAK).map((line) => line.replace(/[ \t\r\n]+/g, " ").trim());
  const text = lines.filter(Boolean).join("\n");
  return wholeNumberFor(cell.firstElementChild ? withRaisedDigits(text, cell) : text, storedIn(cell));
}

/** A table of one cell only lays out what is in it. A grid may keep its heading in a table of its own. */
function rowsIn(root: Element): HTMLTableRowElement[] {
  const tables = [...root.querySelectorAll("table")].filter(
    (table) => !root.contains(table.parentElement!.closest("table")),
  );
  const rows = tables.flatMap((table) => [...table.rows]);
  const only = rows.length === 1 && rows[0]!.cells.length === 1 ? rows[0]!.cells[0] : undefined;
  return only ? rowsIn(only) : rows;
}

/**
 * A selection that begins inside a row lacks that row's first cells. It gets them as empty ones, unless the other rows
 * have only their names there.
 */
function alignFirstRow(rows: string[][]): string[][] {
  const [first = [], ...rest] = rows;
  const width = widthOf(rest);
  const missing = width - first.length;
  const isRegular = rest.slice(0, -1).every((row) => row.length === width);
  if (missing <= 0 || !isRegular || !first.some(looksLikeNumber)) return rows;
  const hasNumbers = rest.some((row) => row.slice(0, missing).some(looksLikeNumber));
  return hasNumbers
    ? [[...Array<string>(missing).fill(""), ...first], ...rest]
    : [first, ...rest.map((row) => row.slice(missing))];
}

/** A corner may be an empty `<td>`. A row with only its own name in a `<th>` is no heading. */
function isHeading([corner, ...others]: Element[]): boolean {
  const isHeader = (cell: Element): boolean => cell.matches("th, thead td");
  if (!corner || !others.every(isHeader)) return false;
  return isHeader(corner) || (others.length > 0 && corner.textContent.trim() === "");
}

/** True where the table is not all that was copied, as with a list that has a table in it. */
function hasNumberOutsideTables(body: Element): boolean {
  const walker = body.ownerDocument.createTreeWalker(body, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (!node.parentElement!.closest("table") && looksLikeNumber(node.nodeValue!.trim())) return true;
  }
  return false;
}

/** The cells of the table in a clipboard's HTML, if it has one. */
export function htmlSheet(html: string): Sheet | undefined {
  // The parser drops rows that are in no table.
  const body = parseHtml(/<table\b/i.test(html) ? html : `<table>${html}`);
  for (const each of body.querySelectorAll(HIDDEN)) each.remove();
  const cells = rowsIn(body).map((row) => [...row.cells]);
  if (cells.length === 0 || hasNumberOutsideTables(body)) return undefined;
  const marks = new Set<string | undefined>();
  const rows = layOutSpans(cells).map((row) =>
    row.map((cell) => {
      const [text, stored] = cell ? [textOf(cell), storedIn(cell)] : [""];
      if (stored) marks.add(markIn(text, [stored]));
      return text;
    }),
  );
  // An email lays a list out in one cell, with empty ones around it.
  const [only, other] = rows.flat().filter(Boolean);
  if (only?.includes("\n") && !other) return undefined;
  const headingCount = cells.findIndex((row) => !isHeading(row));
  return {
    rows: withoutEmptyEnds(alignFirstRow(rows.slice(Math.max(0, headingCount - 1)))),
    hasHeading: headingCount > 0,
    marks: [...marks].filter((mark) => mark !== undefined),
  };
}
