import type { Separators } from "../engine/options";
import { namesAndLabelsOf } from "../fields/names";
import type { NumberTarget, Targets } from "../fields/target";
import { placeCoordinates } from "./form/coordinate-fields";
import type { FormPlace } from "./form/form-place";
import { type Form, readForm } from "./form/read-form";
import type { FieldFacts } from "./place/grid";
import { placeCells, type Placement } from "./place/place-cells";
import { sharedMarks } from "./read/number-cell";
import type { Outcome } from "./read/outcome";
import { readCell, readMenuCell } from "./read/read-cell";
import { type Total, totalOfCells } from "./read/total";
import type { Coordinates } from "./source/coordinates";
import { MAX_CELLS, type Sheet, widthOf } from "./source/sheet";

/** What was pasted: cells, or one text that is a short list or two coordinates. */
export type Source =
  { sheet: Sheet; isList?: boolean; pair?: undefined } | { pair: Coordinates; sheet?: undefined; isList?: undefined };

export type PlannedCell = Outcome & { text: string; place?: FormPlace; row: number };

/** What a fill would do with the page as it is now. */
export interface Plan extends Pick<Placement<FormPlace>, "hasHeading" | "hasLabels"> {
  scope: Element;
  /** The cells that are not empty. */
  cells: PlannedCell[];
  /** How many fields the cells reach, the empty ones too. */
  fieldCount: number;
  /** What the first field could take by itself. */
  total?: Total;
  /** The count of cells, where it is past the limit. The plan is then of the first ones. */
  tooMany?: number;
}

const FIELD_FACTS: FieldFacts<FormPlace> = {
  namesOf: ({ kind, element }) => (kind === "plain" ? [] : namesAndLabelsOf(element!).split(",")),
  hasOption: ({ element }, text) => readMenuCell(text, element as HTMLSelectElement).skipped !== "noOption",
};

function placementOf({ sheet, pair }: Source, form: Form, targets: Targets): Placement<FormPlace> {
  if (sheet) return placeCells(sheet, form.grid, FIELD_FACTS);
  const cells = placeCoordinates(pair, form, targets).map(([text, place]) => ({ text, place, row: 0, column: 0 }));
  return { cells, hasHeading: false, hasLabels: false, isLine: false };
}

/** A few cells are enough to tell whether the paste is meant for number fields. */
function sampleOf(sheet: Sheet): Sheet {
  return { ...sheet, rows: sheet.rows.slice(0, 3).map((row) => row.slice(0, 30)) };
}

function marksOf({ sheet }: Source, cells: Placement<FormPlace>["cells"]): Partial<Separators> {
  // Coordinates have been read already.
  if (!sheet) return { decimalSeparator: ".", groupSeparator: ",", isMarkInDoubt: false, doesPointGroup: false };
  const forNumbers = cells.filter(({ place }) => place?.kind === "number");
  if (!forNumbers[0]) return {};
  const columns = new Set(forNumbers.map(({ column }) => column));
  const texts = (isInColumns: boolean): string[] =>
    cells.flatMap(({ text, place, column }) =>
      columns.has(column) === isInColumns && !/text|date|menu/.test(place?.kind ?? "") ? text : [],
    );
  return sharedMarks(texts(true), texts(false), sheet.marks ?? [], (forNumbers[0].place!.target as NumberTarget).rule);
}

function planWith(source: Source, form: Form, start: FormPlace, targets: Targets): Plan {
  const { cells, isLine, hasHeading, hasLabels } = placementOf(source, form, targets);
  const marks = marksOf(source, cells);
  const planned = cells
    .filter(({ text }) => text)
    .map(({ text, place, row, column, isMisplaced }): PlannedCell => {
      const heading = source.sheet && form.grid.headings[column];
      const outcome: Outcome =
        isMisplaced && place?.target ? { skipped: isMisplaced } : readCell(text, place, marks, heading);
      return { ...outcome, text, place, row };
    });
  const own = start.kind === "number" ? (start.target as NumberTarget) : undefined;
  const added = source.pair ? cells.slice(0, 1) : isLine && !source.isList ? cells : [];
  return {
    scope: form.scope,
    cells: planned,
    fieldCount: cells.filter(({ place }) => place && place.kind !== "plain").length,
    hasHeading,
    hasLabels,
    total:
      own &&
      totalOfCells(
        added.map(({ text }) => text),
        { style: { ...own.style, ...marks }, constraints: (value) => own.constraints(value) },
      ),
  };
}

/** Undefined where the field is not on show. */
export function planFill(source: Source, start: FormPlace, targets: Targets): Plan | undefined {
  const form = readForm(start, targets);
  const count = source.sheet ? source.sheet.rows.length * widthOf(source.sheet.rows) : 2;
  if (!form || !source.sheet || count <= MAX_CELLS) return form && planWith(source, form, start, targets);
  return { ...planWith({ sheet: sampleOf(source.sheet) }, form, start, targets), total: undefined, tooMany: count };
}
