import { layOutSpans, type Spanning } from "../spans";
import { type Grid, isPlainNumber, type Place } from "./grid";

// The grid of a `<table>`, from its rows and spans alone.

export interface TableCell<Each> extends Spanning {
  fields: Each[];
  /** The place of a cell that has no field. */
  plain: Each;
  /** Blank in a cell that has a field. */
  text: string;
}

export interface TableRow<Each> {
  cells: TableCell<Each>[];
  /** A spacer or a note on the row above has no position of its own. */
  role: "heading" | "data" | "none";
}

export function tableGrid<Each extends Place>(table: TableRow<Each>[], start: Each): Grid<Each> {
  type Row = (TableCell<Each> | undefined)[];
  const all = layOutSpans(table.map(({ cells }) => cells));
  const hasField = (row: Row): boolean => row.some((cell) => cell?.fields[0]);
  const withFields = all.filter(hasField);
  const hasStart = (cell: Row[number]): boolean => cell?.fields.includes(start) === true;
  const top = all.findIndex((row) => row.some(hasStart));
  const left = all[top]!.findIndex(hasStart);
  const rows = all.filter((_, at) => at === top || (at > top && table[at]!.role !== "none"));
  const marked = all.filter((_, at) => at < top && table[at]!.role === "heading");
  const headingRows = marked.length > 0 || hasField(all[0]!) ? marked : all.slice(0, 1);

  const width = withFields.reduce((most, row) => Math.max(most, row.length), 0);
  const fieldCounts = Array.from(
    { length: width },
    (_, at) =>
      (rows.find((row) => row[at]?.fields[0]) ?? withFields.find((row) => row[at]?.fields[0]))?.[at]?.fields.length ??
      0,
  );
  const headingsOver = (column: number): { text: string; from: number; to: number }[] =>
    headingRows.flatMap((row) => {
      const from = row.findLastIndex((cell, at) => cell && at <= column);
      const to = from + (row[from]?.colSpan ?? 0);
      return to > column && row[from]!.text ? { text: row[from]!.text, from, to } : [];
    });
  // A heading over a field and its unit is the field's.
  const hasOwnHeading = (column: number): boolean =>
    headingsOver(column).some(
      ({ text, from, to }) =>
        from === column &&
        !fieldCounts.slice(from, to).some(Boolean) &&
        !withFields.some((row) => row[column]?.text === text),
    );
  const isPlainColumn = (column: number): boolean =>
    hasOwnHeading(column) || withFields.some((row) => isPlainNumber(row[column]?.text ?? ""));

  const columns = fieldCounts
    .flatMap((count, column) =>
      column < left
        ? []
        : Array.from({ length: count || Number(isPlainColumn(column)) }, (_, index) => ({ column, index })),
    )
    .slice(all[top]![left]!.fields.indexOf(start));
  return {
    headings: columns.map(({ column }) => headingsOver(column).at(-1)?.text ?? ""),
    rows: rows.map((row) => ({
      places: columns.map(
        ({ column, index }) =>
          row[column]?.fields[index] ?? (row[column]?.fields[0] || index > 0 ? undefined : row[column]?.plain),
      ),
      fields: row.flatMap((cell) => cell?.fields ?? []),
      label: row
        .slice(0, left)
        .map((cell) => cell?.text)
        .join(" "),
    })),
  };
}
