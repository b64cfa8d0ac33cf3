import { assess, draftOfValue } from "../engine/assess";
import { expand } from "../engine/exact";
import type { Reading } from "../engine/fault";
import type { NumberStyle } from "../engine/options";
import { looksShortened } from "../fields/clipboard/shortened";
import { isEditable, isNumberField } from "../fields/kind";
import { namesAndLabelsOf } from "../fields/names";
import type { NumberTargets } from "../fields/target";
import { describeFault, formatGrouped, shorten } from "../hint/wording";
import { translate } from "../platform/translate";
import type { ResolvedRule } from "../settings/rule";
import { listCells, MAX_CELLS, readCells, shapeOf, splitCells } from "./cells";
import { type Control, controlsAround, findTargets, isOneColumn } from "./controls";
import { axisNamedIn, readCoordinates } from "./coordinates";
import { Targets } from "./targets";

/** The values for the targets, or the sentence that says why nothing can be filled. */
export type Plan =
  | { targets: Targets; values: string[]; style: NumberStyle; leftOut: LeftOut; obstacle?: undefined }
  | { obstacle: string; targets?: undefined; values?: undefined };

/** How many cells have no field to go into, and the sentence that says why. */
interface LeftOut {
  count: number;
  reason?: string;
}

interface Cell {
  text: string;
  reading: Reading;
  control?: Control;
}

function placeBlock(rows: string[][], start: Control, controls: Control[], rule: ResolvedRule): Cell[] {
  const shape = shapeOf(rows);
  let targets = findTargets(controls, start, shape);
  if (shape.rows === 1 && isOneColumn([start], controls)) {
    const column = findTargets(controls, start, { rows: shape.columns, columns: 1 });
    if (isOneColumn(column, controls)) targets = column;
  }
  const texts = listCells(rows, shape);
  return readCells(texts, rule).map((reading, at) => ({ text: texts[at]!, reading, control: targets[at] }));
}

function placePair(pair: NonNullable<ReturnType<typeof readCoordinates>>, start: Control, controls: Control[]): Cell[] {
  const cell = (value: string, control?: Control): Cell => ({ text: value, reading: { value }, control });
  const axisOf = ({ element }: Control): ReturnType<typeof axisNamedIn> =>
    isNumberField(element) ? axisNamedIn(namesAndLabelsOf(element)) : undefined;
  const axis = axisOf(start);
  const otherAxis = axis === "latitude" ? "longitude" : "latitude";
  if (axis) {
    // The labelled fields come in pairs, so every second one has its partner before it.
    const labelled = controls.filter(axisOf);
    const partner = labelled[labelled.indexOf(start) ^ 1];
    const isPartner = partner && axisOf(partner) === otherAxis;
    return [cell(pair[axis], start), cell(pair[otherAxis], isPartner ? partner : undefined)];
  }
  const beside = findTargets(controls, start, { rows: 1, columns: 2 })[1];
  const next = beside ?? findTargets(controls, start, { rows: 2, columns: 1 })[1];
  const nextAxis = (next && axisOf(next)) ?? (pair.isLongitudeFirst ? "latitude" : "longitude");
  return [cell(pair[nextAxis === "latitude" ? "longitude" : "latitude"], start), cell(pair[nextAxis], next)];
}

/** The value that the cell's field gets, or the reason why it cannot. */
function fit({ text, reading, control }: Cell, number: number, fields: NumberTargets): { value: string } | string {
  if (reading.fault) return translate("fillUnreadable", number, shorten(text));
  if (looksShortened(text, true)) return translate("fillMisfit", number, shorten(text), translate("shortened"));
  if (reading.value === "") return reading;
  const input = control?.element;
  const field = isNumberField(input) ? fields.targetFor(input) : undefined;
  if (!field) return translate("fillBlocked", number);
  const { rule } = field;
  const value = rule.allowScientific ? reading.value : expand(reading.value);
  const verdict = assess(draftOfValue(value), field.constraints(value));
  return verdict ? translate("fillMisfit", number, shorten(text), describeFault(verdict.fault, text, rule)) : { value };
}

/** Plans the fill for a text that was pasted into `input`. Undefined where the text is neither cells nor coordinates. */
export function planFill(input: HTMLInputElement, text: string, fields: NumberTargets): Plan | undefined {
  const rule = fields.targetFor(input)?.rule;
  if (!rule) return undefined;
  const rows = splitCells(text);
  const shape = shapeOf(rows);
  const count = shape.rows * shape.columns;
  const pair = count === 1 ? readCoordinates(text, rule.decimalSeparator) : undefined;
  if (count === 1 && !pair) return undefined;
  if (count > MAX_CELLS) {
    return { obstacle: translate("fillTooMany", formatGrouped(count, rule), formatGrouped(MAX_CELLS, rule)) };
  }
  const controls = controlsAround(input);
  const start = controls.find(({ element }) => element === input);
  if (!start) return undefined;
  const cells = pair ? placePair(pair, start, controls) : placeBlock(rows, start, controls, rule);
  const found = cells.filter(({ control }) => control).length;
  const leftOut: LeftOut = {
    count: 0,
    reason: found < cells.length ? translate("fillTooFew", cells.length, found) : undefined,
  };
  if (found === 1 && leftOut.reason) return { obstacle: leftOut.reason };

  const used: Control[] = [];
  const values: string[] = [];
  for (const [at, cell] of cells.entries()) {
    const element = cell.control?.element;
    // A locked field keeps its place, so that no other cell moves.
    if (cell.text && (!element || (isNumberField(element) && !isEditable(element)))) {
      leftOut.count++;
      leftOut.reason ??= translate("fillLocked", at + 1);
      continue;
    }
    const fitted = fit(cell, at + 1, fields);
    if (typeof fitted === "string") return { obstacle: fitted };
    // The first field has the pasted text to get rid of, even if its cell is empty.
    if (at > 0 && fitted.value === "") continue;
    used.push(cell.control!);
    values.push(fitted.value);
  }
  return { targets: new Targets(used), values, style: rule, leftOut };
}
