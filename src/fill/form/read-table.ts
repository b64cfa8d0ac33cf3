import { linesOf } from "../place/lines";
import type { TableCell, TableRow } from "../place/table-grid";
import { FormPlace } from "./form-place";
import { ancestorsOf, fieldsIn, isOnlyButton, isShown, textsIn } from "./tree";

const ERROR = "[role=alert], [class*=error i]";

type PlaceOf = (field: HTMLElement) => FormPlace;

/** The fields of a cell, line by line. */
function linesIn(cell: Element): HTMLElement[][] {
  const fields = fieldsIn(cell);
  if (fields.length < 2) return [fields];
  const boxes = fields.map((field, at) => {
    const { top, bottom } = field.getBoundingClientRect();
    // The page's order holds in either direction of writing.
    return { top, bottom, left: at, right: at, field };
  });
  return linesOf(boxes).map((line) => line.boxes.map(({ field }) => field));
}

function cellOf(cell: HTMLTableCellElement, line: number, placeOf: PlaceOf): TableCell<FormPlace> {
  const lines = linesIn(cell);
  const [first, ...others] = lines[line] ?? lines[0]!;
  // A menu after another field of its cell is that field's unit.
  const beside = others.filter((each) => each.localName !== "select");
  return {
    colSpan: cell.colSpan,
    rowSpan: cell.rowSpan,
    fields: first ? [first, ...beside].map(placeOf) : [],
    plain: new FormPlace(cell),
    text: first ? "" : textsIn(cell).join(" "),
  };
}

function roleOf(row: HTMLTableRowElement, cells: TableCell<FormPlace>[]): TableRow<FormPlace>["role"] {
  const used = cells.filter(({ text, fields }) => text || fields[0]);
  if (!isShown(row) || row.parentElement!.localName === "tfoot" || (cells.length < 2 && used.length === 0)) {
    return "none";
  }
  const [only, other] = used;
  const isWide = !other && only !== undefined && only.colSpan > 1;
  // A row with only one wide field is a note on the row above, and an error is about its neighbour.
  if (isWide && (only.fields[0] || row.matches(ERROR) || row.querySelector(ERROR) || isOnlyButton(row))) return "none";
  const isHeading = row.parentElement!.localName === "thead" || [...row.cells].every((cell) => cell.localName === "th");
  return isHeading && !cells.some(({ fields }) => fields[0]) ? "heading" : "data";
}

/** Where cells have fields one under another, those count that are on the same line as `start` is in its cell. */
export function readTable(table: HTMLTableElement, start: HTMLElement, placeOf: PlaceOf): TableRow<FormPlace>[] {
  const own = ancestorsOf(start).find((each) => each.matches("td, th") && each.closest("table") === table);
  const line = own ? linesIn(own).findIndex((fields) => fields.includes(start)) : 0;
  // A table whose body scrolls may have its heading in another, just before it.
  const head = table.tHead
    ? undefined
    : table.parentElement?.previousElementSibling?.querySelector<HTMLTableSectionElement>("thead:last-child");
  return [...(head?.rows ?? []), ...table.rows].map((row) => {
    const cells = [...row.cells].filter((cell) => cell.checkVisibility()).map((cell) => cellOf(cell, line, placeOf));
    return { cells, role: roleOf(row, cells) };
  });
}
