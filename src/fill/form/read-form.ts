import type { Targets } from "../../fields/target";
import { boxGrid } from "../place/box-grid";
import type { Grid } from "../place/grid";
import { tableGrid } from "../place/table-grid";
import { FormPlace } from "./form-place";
import { measureBoxes } from "./measure-boxes";
import { readTable } from "./read-table";
import { Scopes } from "./scope";

export interface Form {
  scope: Element;
  grid: Grid<FormPlace>;
}

/** The table, form, fieldset or dialog around a field. Undefined where the field is not on show there. */
export function readForm(start: FormPlace, targets: Targets): Form | undefined {
  const scopes = new Scopes(start.element!);
  const scope = scopes.own;
  const placeOf = (field: HTMLElement): FormPlace => (field === start.element ? start : new FormPlace(field, targets));
  if (scope.localName === "table") {
    const rows = readTable(scope as HTMLTableElement, start.element!, placeOf);
    const hasStart = rows.some(({ cells }) => cells.some(({ fields }) => fields.includes(start)));
    return hasStart ? { scope, grid: tableGrid(rows, start) } : undefined;
  }
  const { fields, texts } = measureBoxes(start.element!, scopes, placeOf);
  return fields.some(({ place }) => place === start) ? { scope, grid: boxGrid(fields, texts, start) } : undefined;
}
