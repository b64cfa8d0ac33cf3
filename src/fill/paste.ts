import type { NumberStyle } from "../engine/options";
import { mayBeRowWithNumber, plainTextOf } from "../fields/clipboard/plain-text";
import { isNumberField, isTextOrDateField } from "../fields/kind";
import type { NumberTarget, Targets } from "../fields/target";
import { FormPlace } from "./form/form-place";
import type { KeptCells } from "./offer";
import { type Plan, planFill, type Source } from "./plan";
import { isFill } from "./plan-advice";
import { sheetIn } from "./source/clipboard";
import { readCoordinates } from "./source/coordinates";
import { shortList } from "./source/short-list";

// Which pastes are the fill's.

/** A paste that has cells, in a field where a fill may start. */
export interface CellsPaste extends Omit<KeptCells, "style"> {
  start: FormPlace;
}

function sourceOf(event: Event, start: FormPlace): Source | undefined {
  const style = start.kind === "number" ? (start.target as NumberTarget).style : undefined;
  const sheet = sheetIn(event, style);
  const [[text = "", beside] = [], below] = sheet.rows;
  if (below || beside !== undefined) return { sheet };
  if (!style || /^-?\d*$/.test(text)) return undefined;
  const pair = readCoordinates(text, style.decimalSeparator);
  const list = pair ? undefined : shortList(text, style);
  return pair ? { pair } : list && { sheet: { rows: [list] }, isList: true };
}

/** Call it during the `paste` or `drop`, after which the clipboard cannot be read. */
export function cellsPastedIn(event: Event, target: unknown, targets: Targets): CellsPaste | undefined {
  const field = target as HTMLInputElement | undefined;
  if (field?.localName !== "input") return undefined;
  const start = new FormPlace(field, targets);
  const mayStart = start.kind === "number" || (start.target && isTextOrDateField(field) && mayBeRowWithNumber(event));
  const source = mayStart ? sourceOf(event, start) : undefined;
  return (
    source && { source, start, field, text: plainTextOf(event), selection: [field.selectionStart, field.selectionEnd] }
  );
}

function isOurs({ source, field }: CellsPaste, plan: Plan): boolean {
  const numbers = plan.cells.filter(({ place, skipped }) => place?.kind === "number" && !skipped);
  if (source.pair || source.isList) return plan.cells.every(({ place }) => place?.kind === "number");
  // One number after a stray tab or line break is an ordinary paste, unless another field is in its way.
  if (source.sheet.rows.flat().filter(Boolean).length === 1) return plan.fieldCount > 1;
  if (isNumberField(field)) return true;
  return numbers.length > 0 && (isFill(plan) || (plan.tooMany !== undefined && plan.fieldCount > 1));
}

/** The plan for a paste, where it is to be kept from its field. */
export function planPaste(paste: CellsPaste, targets: Targets): { plan: Plan; style: NumberStyle } | undefined {
  const plan = planFill(paste.source, paste.start, targets);
  if (!plan || !isOurs(paste, plan)) return undefined;
  const place = [paste.start, ...plan.cells.map((cell) => cell.place)].find((each) => each?.kind === "number");
  return place && { plan, style: (place.target as NumberTarget).rule };
}
