import { type Grid, type GridRow, isPlainNumber, type Place } from "./grid";
import { type Box, isInSameColumn, lineOf, linesOf } from "./lines";

// The grid of a form that is no `<table>`, from where its fields and texts lie.

export interface FieldBox<Each> extends Box {
  place: Each;
  /** How deep in the page it is. The fields of one column are mostly at one depth. */
  depth: number;
  /** It stands for another form, fieldset or table, at which a column ends. */
  isForeign?: boolean;
}

export interface TextBox<Each> extends Box {
  place: Each;
  text: string;
  /** It stands beside fields as a cell does, and is no label or unit of one. */
  isCell: boolean;
  /** How many such texts make a line with no field a row. Labels and help texts make none. */
  textsForRow?: 1 | 2;
}

interface FormLine<Each> {
  top: number;
  bottom: number;
  fields: FieldBox<Each>[];
  texts: TextBox<Each>[];
}

const SAME_GAP_PX = 2;

function formLines<Each>(fields: FieldBox<Each>[], texts: TextBox<Each>[]): FormLine<Each>[] {
  const lines = linesOf(fields).map(({ boxes, ...height }): FormLine<Each> => ({
    ...height,
    fields: boxes,
    texts: [],
  }));
  const others = texts.filter((text) => !lineOf(lines, text)?.texts.push(text));
  const textLines = linesOf(others).map(({ boxes, ...height }) => ({ ...height, fields: [], texts: boxes }));
  return [...lines, ...textLines].sort((a, b) => a.top - b.top);
}

function isRow<Each>({ fields, texts }: FormLine<Each>): boolean {
  const parts = texts.filter(({ textsForRow }) => textsForRow);
  return fields.length > 0 || parts.some(({ text, textsForRow }) => text !== "" && textsForRow! <= parts.length);
}

/** True where two lines are built alike, and only the lengths of their labels shift their fields. */
function areShifted<Each>(one: FormLine<Each>, other: FormLine<Each>): boolean {
  if (one.fields.length !== other.fields.length) return false;
  const gapsOf = ({ fields, texts }: FormLine<Each>): number[] => {
    const boxes = [...fields, ...texts].sort((a, b) => a.left - b.left);
    return [boxes[0]!.left, ...fields.map((field) => field.left - (boxes[boxes.indexOf(field) - 1]?.right ?? 0))];
  };
  const gaps = gapsOf(other);
  const isMoved = one.fields.some((field, at) => Math.abs(field.left - other.fields[at]!.left) > SAME_GAP_PX);
  // What follows the last field, such as an error, shifts none.
  const [labels, otherLabels] = [one, other].map(({ fields, texts }) =>
    texts.filter(({ left }) => left < fields.at(-1)!.left),
  ) as [TextBox<Each>[], TextBox<Each>[]];
  const lengthsOf = (texts: Box[]): string => texts.map(({ left, right }) => Math.round(right - left)).join();
  return (
    isMoved &&
    labels.length === otherLabels.length &&
    lengthsOf(labels) !== lengthsOf(otherLabels) &&
    [...labels, ...otherLabels].every(({ text }) => text) &&
    gapsOf(one).every((gap, at) => Math.abs(gap - gaps[at]!) <= SAME_GAP_PX)
  );
}

/** For each field of a line, the one column that it is in. A wide field over two columns is in none. */
function columnsOfFields<Each>(line: FormLine<Each>, first: FormLine<Each>, columns: Box[]): (Box | undefined)[] {
  if (areShifted(line, first)) return first.fields;
  const found = line.fields.map((field) => {
    const [only, other] = columns.filter((column) => isInSameColumn(column, field));
    return other ? undefined : only;
  });
  return found.map((column) => (found.indexOf(column) === found.lastIndexOf(column) ? column : undefined));
}

/** The texts of the first line that stands over the columns. */
function headingsIn<Each>(lines: FormLine<Each>[], firstRow: FormLine<Each>): TextBox<Each>[] {
  const above = lines.slice(0, lines.indexOf(firstRow));
  const textLines = above.slice(above.findLastIndex(({ fields }) => fields[0]) + 1);
  const isOverField = ({ texts }: FormLine<Each>): boolean =>
    texts.length > 1 && firstRow.fields.every((field) => texts.some((text) => isInSameColumn(text, field)));
  return textLines.findLast(isOverField)?.texts.filter(({ text }) => text) ?? [];
}

export function boxGrid<Each extends Place>(fields: FieldBox<Each>[], texts: TextBox<Each>[], start: Each): Grid<Each> {
  const lines = formLines(fields, texts);
  const first = lines.find((line) => line.fields.some(({ place }) => place === start))!;
  const startBox = first.fields.find(({ place }) => place === start)!;
  const hasFieldOfFirst = (line: FormLine<Each>): boolean =>
    line.fields.some((field) => first.fields.some((each) => each.depth === field.depth && isInSameColumn(each, field)));
  const aligned = lines.filter((line) => hasFieldOfFirst(line) && !areShifted(line, first));
  const headings = headingsIn(lines, aligned[0]!);

  const columns: Box[] = [...first.fields];
  const addColumn = (box: Box): unknown => columns.some((column) => isInSameColumn(column, box)) || columns.push(box);
  // The first line may have a gap where the others have a field.
  for (const line of aligned) for (const field of line.fields) if (field.depth === startBox.depth) addColumn(field);
  const ownHeadings = headings.filter((heading) => !columns.some((column) => isInSameColumn(column, heading)));
  for (const text of aligned.flatMap((line) => line.texts)) {
    const hasHeading = (): boolean => ownHeadings.some((heading) => isInSameColumn(heading, text));
    if (text.isCell && (isPlainNumber(text.text) || hasHeading())) addColumn(text);
  }
  const used = columns.filter(({ left }) => left >= startBox.left).sort((a, b) => a.left - b.left);

  const rows: GridRow<Each>[] = [];
  for (const line of lines.slice(lines.indexOf(first))) {
    if (!isRow(line)) continue;
    const found = line === first ? first.fields : columnsOfFields(line, first, columns);
    const isOfGrid = !line.fields[0] || line.fields.length === first.fields.length || hasFieldOfFirst(line);
    if (!isOfGrid || (line !== first && line.fields.some(({ isForeign }, at) => isForeign || !found[at]))) break;
    const placeIn = (column: Box): Each | undefined =>
      (line.fields[found.indexOf(column)] ?? line.texts.find((text) => text.isCell && isInSameColumn(text, column)))
        ?.place;
    const begins = (line.fields[found.indexOf(startBox)] ?? startBox).left;
    rows.push({
      places: used.map(placeIn),
      fields: line.fields.map(({ place }) => place),
      label: line.texts.flatMap(({ left, text }) => (left < begins ? text : [])).join(" "),
    });
  }
  return { headings: used.map((column) => headings.find((each) => isInSameColumn(each, column))?.text ?? ""), rows };
}
