import { areWords, type Sheet, widthOf } from "../source/sheet";
import { columnOf, type FieldFacts, type Grid, isFillable, type Place } from "./grid";
import { isOtherColumn, isOtherRow, namesColumns, namesRows } from "./headings";

// Which cell goes where. No DOM.

export interface PlacedCell<Each> {
  text: string;
  /** Undefined where the form has nothing at the cell's position. */
  place?: Each;
  /** The row and column of the form. */
  row: number;
  column: number;
  /** The cell is not for its place: its row is a heading, or its row or column is named as another is. */
  isMisplaced?: "headingRow" | "otherRow" | "otherColumn";
}

export interface Placement<Each> {
  /** Empty cells are among them. */
  cells: PlacedCell<Each>[];
  hasHeading: boolean;
  /** The first column has the names of the form's rows. */
  hasLabels: boolean;
  /** The cells are one row or one column. */
  isLine: boolean;
}

/** The places of a row of cells in a form of one column. Undefined for any other form. */
function placesDown<Each extends Place>(
  cells: string[],
  grid: Grid<Each>,
  facts: FieldFacts<Each>,
): (Each | undefined)[] | undefined {
  const isRecord = cells.some((cell) => areWords([cell]));
  // A menu beside a number is its unit, unless it has a heading of its own or the cell for it is one of its options.
  const isUnit = (place: Place | undefined, at: number): boolean =>
    !isRecord &&
    place?.kind === "menu" &&
    ["", grid.headings[0]].includes(grid.headings[at]) &&
    !(cells[at] && facts.hasOption(place as Each, cells[at]));
  const isAlone = ({ places, fields }: Grid<Each>["rows"][number]): boolean =>
    places.every((place, at) => at === 0 || isUnit(place, at)) &&
    fields.every((field) => field === places[0] || field.kind !== "number");
  const rows = grid.rows.slice(0, cells.length);
  const end = rows.findIndex((row) => !isAlone(row));
  const places = rows.slice(0, end < 0 ? undefined : end).map((row) => row.places[0]);
  if (cells.length < 2 || places.length < 2) return undefined;
  const isMixed = new Set(places.filter(isFillable).map((place) => place!.kind)).size > 1;
  // A record has fields of several kinds, and a row of numbers has one.
  return isRecord && isMixed
    ? places
    : isRecord && areWords(cells.slice(0, 1))
      ? undefined
      : columnOf(grid, 0, places.length);
}

function isHeading<Each extends Place>(
  [first = [], ...rest]: string[][],
  grid: Grid<Each>,
  facts: FieldFacts<Each>,
): boolean {
  return (
    areWords(first) &&
    (namesColumns(first, grid, facts) ||
      columnOf(grid, 0, rest.length + 1).length === rest.length ||
      (rest.length === 1 && placesDown(rest[0]!, grid, facts) !== undefined))
  );
}

/** A report puts `$` in a column of its own, and a row that has none spans both. As in a form, it is no column. */
function withoutCurrencyColumns(rows: string[][], grid: Grid<Place>): string[][] {
  const isSign = (text = ""): boolean => /^[A-Z]{0,2}\p{Sc}$/u.test(text);
  const kept = rows.map((row) => [...row]);
  for (let at = 0; at < grid.headings.length; at++) {
    const hasSigns =
      kept.some((row) => isSign(row[at])) && kept.every((row) => isSign(row[at]) || !row[at] || !row[at + 1]);
    if (!hasSigns || grid.rows[0]!.places[at]?.kind !== "number") continue;
    for (const row of kept) row.splice(row[at] && !isSign(row[at]) ? at + 1 : at, 1);
  }
  return kept;
}

/** Gives each cell the place at its position, as a spreadsheet would. */
export function placeCells<Each extends Place>(
  sheet: Sheet,
  form: Grid<Each>,
  facts: FieldFacts<Each>,
): Placement<Each> {
  // A total or a button after the last field is no row.
  const grid = { ...form, rows: form.rows.slice(0, form.rows.findLastIndex(({ fields }) => fields[0]) + 1) };
  const hasHeading = sheet.rows.length > 1 && (sheet.hasHeading === true || isHeading(sheet.rows, grid, facts));
  const data = sheet.rows.slice(Number(hasHeading));
  const hasLabels = namesRows(data, grid);
  const all = withoutCurrencyColumns(
    sheet.rows.map((row) => row.slice(Number(hasLabels))),
    grid,
  );
  const [heading, rows] = hasHeading ? [all[0]!, all.slice(1)] : [[], all];
  const width = widthOf(rows);
  const placement = { hasHeading, hasLabels, isLine: rows.length === 1 || width === 1 };

  const down = rows.length === 1 && !hasLabels ? placesDown(rows[0]!, grid, facts) : undefined;
  if (down) return { ...placement, cells: rows[0]!.map((text, row) => ({ text, place: down[row], row, column: 0 })) };

  const columns = Array.from({ length: width }, (_, at) => columnOf(grid, at, rows.length));
  const isHeadingRow =
    !hasHeading &&
    rows.length > 1 &&
    areWords(rows[0]!) &&
    rows[0]!.some((text, at) => text && columns[at]![0]?.kind === "number");
  const ofColumn = heading.map((text, at) => (isOtherColumn(text, at, grid) ? "otherColumn" : undefined));
  const cells = rows.flatMap((texts, row) => {
    const isOther = hasLabels && isOtherRow(data[row]![0] ?? "", grid.rows[row]?.label);
    const ofRow = isHeadingRow && row === 0 ? "headingRow" : isOther ? "otherRow" : undefined;
    return columns.map((places, column): PlacedCell<Each> => ({
      text: texts[column] ?? "",
      place: places[row],
      row,
      column,
      isMisplaced: ofRow ?? ofColumn[column],
    }));
  });
  return { ...placement, cells };
}
