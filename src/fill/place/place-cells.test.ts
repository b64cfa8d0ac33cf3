import fc from "fast-check";
import { expect, test } from "vitest";
import { boxGrid } from "./box-grid";
import { placeCells } from "./place-cells";
import { tableGrid } from "./table-grid";

// A form is generated as a spreadsheet, so each field knows its own position. It is then drawn as a table and as divs.

const FACTS = { namesOf: ({ names = [] }) => names, hasOption: (_, text) => text === "19%" };
const COLUMN_TEXTS = { price: "9.99", words: "Apples", unit: "kg" };

const forms = fc
  .record({
    columns: fc.array(fc.constantFrom("number", "number", "text", "price", "words", "unit"), { maxLength: 5 }),
    rows: fc.array(fc.constantFrom("item", "item", "item", "item", "section", "subtotal", "excused"), { maxLength: 7 }),
    // What an item's row has in place of a field.
    oddities: fc.array(fc.constantFrom(...Array(8).fill(""), "locked", "blank", "tall"), {
      minLength: 48,
      maxLength: 48,
    }),
    widths: fc.array(fc.integer({ min: 30, max: 150 }), { minLength: 6, maxLength: 6 }),
    jitter: fc.array(fc.integer({ min: 0, max: 5 }), { minLength: 48, maxLength: 48 }),
    pick: fc.nat(),
    shape: fc.tuple(fc.integer({ min: 2, max: 9 }), fc.integer({ min: 1, max: 7 })),
    hasHeading: fc.boolean(),
  })
  .map((form) => ({ ...form, columns: ["number", ...form.columns], rows: ["item", ...form.rows] }));

/** Each row's cells after its name, with their spans. */
function cellsOf({ columns, rows, oddities }) {
  const covered = new Set();
  return rows.map((type, row) => {
    const plain = (column, text, colSpan = 1) => ({ column, text, colSpan, rowSpan: 1 });
    if (type === "section") return [];
    if (type === "excused") return [plain(0, "Excused", columns.length)];
    if (type === "subtotal") return columns.map((kind, column) => plain(column, kind === "number" ? "120.00" : ""));
    return columns.flatMap((kind, column) => {
      const oddity = row + column === 0 ? "" : oddities[row * 6 + column];
      if (covered.has(`${row},${column}`)) return [];
      if (kind in COLUMN_TEXTS) return plain(column, COLUMN_TEXTS[kind]);
      if (oddity === "blank" && column > 0 && row > 0) return plain(column, "");
      const isTall = oddity === "tall" && column > 0 && rows[row + 1] === "item";
      if (isTall) covered.add(`${row + 1},${column}`);
      const field = { kind: oddity === "locked" ? "locked" : kind, row, column };
      return { ...plain(column, ""), rowSpan: isTall ? 2 : 1, field };
    });
  });
}

const headingOf = (kind, column) => (kind === "unit" ? "" : `Heading ${"abcdef"[column]}`);

function asTable(form, cells, start) {
  const cell = ({ text = "", colSpan = 1, rowSpan = 1, field }) => ({
    text,
    colSpan,
    rowSpan,
    fields: field ? [field] : [],
    plain: { kind: "plain" },
  });
  const rows = cells.map((row, at) => ({
    role: "data",
    cells: [cell({ text: `Name ${at}`, colSpan: row[0] ? 1 : form.columns.length + 1 }), ...row.map(cell)],
  }));
  const heading = ["Name", ...form.columns.map(headingOf)].map((text) => cell({ text }));
  return tableGrid([{ role: "heading", cells: heading }, ...rows], start);
}

function asDivs({ columns, widths, jitter }, cells, start) {
  const leftOf = (column) => widths.slice(0, column).reduce((sum, width) => sum + width + 12, 100);
  const box = (row, column, colSpan = 1, rowSpan = 1) => {
    const shift = jitter[row * 6 + column] ?? 0;
    const top = 50 + row * 40 + shift;
    return {
      left: leftOf(column) + shift,
      right: leftOf(column + colSpan) - 12,
      top,
      bottom: top + 24 + (rowSpan - 1) * 40,
    };
  };
  const fields = [];
  const text = (at, text, textsForRow) => ({ ...at, text, place: { kind: "plain" }, isCell: true, textsForRow });
  const texts = columns.map((kind, column) => text(box(-1, column), headingOf(kind, column)));
  texts.push(text({ ...box(-1, 0), left: 0, right: 90 }, "Name"));
  for (const [row, own] of cells.entries()) {
    const textsForRow = own.some(({ field }) => field) ? undefined : 1;
    texts.push(text({ ...box(row, 0), left: 0, right: 90 }, `Name ${row}`, textsForRow));
    for (const { column, colSpan, rowSpan, field, text: words } of own) {
      if (field) fields.push({ ...box(row, column, colSpan, rowSpan), place: field, depth: 3 });
      else texts.push(text(box(row, column, colSpan), words, textsForRow));
    }
  }
  return boxGrid(fields, texts, start);
}

test.each([
  ["a table", asTable],
  ["a grid of divs", asDivs],
])("in %s, each cell gets the field at its position and no other", (_, gridOf) => {
  fc.assert(
    fc.property(forms, (form) => {
      const cells = cellsOf(form);
      const fields = cells.flat().flatMap(({ field }) => field ?? []);
      const starts = fields.filter(({ kind }) => kind === "number");
      const start = starts[form.pick % starts.length];
      const positions = form.columns.flatMap((kind, column) =>
        kind !== "unit" && column >= start.column ? column : [],
      );
      const [height, width] = form.shape;
      const data = Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => `${y}.${x}`));
      const heading = data[0].map((_, x) => headingOf("", positions[x] ?? 0));
      const rows = form.hasHeading ? [heading, ...data] : data;

      const placement = placeCells({ rows }, gridOf(form, cells, start), FACTS);
      const placed = placement.cells.map(({ text, place }) => [text, place?.kind === "plain" ? undefined : place]);
      const fieldAt = (y, x) => fields.find(({ row, column }) => row === start.row + y && column === positions[x]);
      expect(placed).toEqual(data.flatMap((row, y) => row.map((text, x) => [text, fieldAt(y, x)])));
    }),
    { seed: 34, numRuns: 1500 },
  );
});

/** A form from rows such as "Ann: number text", and the row and column that each cell gets. */
function placesOf(form, text, headings = []) {
  const rows = form.map((line, row) => {
    const [kinds, label = ""] = line.split(": ").reverse();
    const places = kinds
      .split(" ")
      .map((kind, column) => ({ kind, at: `${row}${column}`, names: [`Points for ${label}`] }));
    return { places, fields: places.filter(({ kind }) => kind !== "plain"), label };
  });
  const sheet = { rows: text.split("/").map((row) => row.split("|")) };
  const grid = { rows, headings: rows[0].places.map((_, at) => headings[at] ?? "") };
  return placeCells(sheet, grid, FACTS)
    .cells.map(({ text, place, isMisplaced }) => `${text}→${isMisplaced ?? place?.at ?? "none"}`)
    .join(" ");
}

const THREE = ["Ann: number", "Bob: number", "Cy: number"];

test.each([
  ["a heading that matches", THREE, "mark/1/2", ["Mark (%)"], "1→00 2→10"],
  ["a heading that is one row too many", THREE, "Note/1/2/3", [], "1→00 2→10 3→20"],
  ["a heading of quarters", ["number number"], "Q1|Q2/5|6", [], "5→00 6→01"],
  ["a word that is neither", THREE, "absent/1/2", [], "absent→headingRow 1→10 2→20"],
  ["a total after the last field", ["number", "number", "plain"], "Note/1/2", [], "1→00 2→10"],
  ["the rows' names", THREE, "Ann|1/Bob|2", [], "1→00 2→10"],
  ["names in another order", THREE, "Bob|2/Ann|1/Cy|3", [], "2→otherRow 1→otherRow 3→20"],
  ["a remark that has a word of the heading", THREE, "no mark/1", ["Mark"], "no mark→headingRow 1→10"],
  ["a heading that all fields' names have", THREE, "Points/1/2", [], "1→00 2→10"],
  ["a remark beside the first row's name", THREE, "Ann|absent/Bob|2", [], "absent→headingRow 2→10"],
  ["an accountant's dash in the first line", ["text number"], "Tea|-/Bun|2", [], "Tea→00 -→01 Bun→none 2→none"],
  ["a menu that has the cell", ["number menu", "number menu"], "100|19%", [], "100→00 19%→01"],
  ["a menu with a heading", ["number menu", "number menu"], "100|7", ["Net", "VAT"], "100→00 7→01"],
  ["a menu for the unit", ["number menu", "number menu"], "100|7", [], "100→00 7→10"],
  ["columns of currency signs", ["number number", "number number"], "$|1|$|2/3||4", [], "1→00 2→01 3→10 4→11"],
  ["a menu for the currency", ["number menu number"], "1|$|2", [], "1→00 $→01 2→02"],
  ["another kind of field", ["number", "text", "number"], "1/2/3", [], "1→00 2→none 3→none"],
  ["a row in one column", THREE, "1|2", [], "1→00 2→10"],
  ["a row beside a plain column", ["number plain", "number plain"], "1|2", [], "1→00 2→01"],
  [
    "a record in one column",
    ["text", "date", "number"],
    "What|When|Cost/Bus|1.2.2026|3",
    [],
    "Bus→00 1.2.2026→10 3→20",
  ],
  ["swapped columns", ["number number"], "Price|Qty/1|2", ["Qty", "Price"], "1→otherColumn 2→otherColumn"],
])("with %s", (_, form, text, headings, expected) => expect(placesOf(form, text, headings)).toBe(expected));
