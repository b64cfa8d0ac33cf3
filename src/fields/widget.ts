import { mentionsAmount, namesAndLabelsOf } from "./names";

// A widget is a text input that says it is for a number. Ask `isTextField` and `mayBeWatched` first.

/** Component libraries name the wrapper, and may leave the field bare. A bare `number-input` would match a phone's too. */
const WRAPPER = `[class*="input-number" i], [class*="inputnumber" i], [class*="numerictextbox" i], [class*="-NumberInput"],
  [class*="-NumberField"], [class*="chakra-number" i], .dx-numberbox, .v-number-input, [data-scope=number-input]`;
/** What libraries call a number field, in the languages that they are translated to. */
const ROLE_DESCRIPTION = /num|núm|nomb|zahl|getal|liczb|číse|числ|数|數|숫자|رقم/i;
const DATE_PART =
  /(?:^|,)\s*(?:day|month|year|hour|minute|second|tag|monat|jahr|jour|mois|année|día|mes|año)\s*(?:,|$)/;
/** A name that ends so takes words or a code, whichever amount it mentions. */
const NO_AMOUNT =
  /\bfilter|(?:\b(?:cent(?:er|re)|list|plan|range|tier|words|name|title|description|notes?|comments?|label|symbol|id|code|pair|formula)|(?<!per )\bunit|^currency)\W*$/;

/** True where the markup is that of a number field, whatever the field is called. */
export function hasNumberMarkup(input: HTMLInputElement): boolean {
  if (input.inputMode === "decimal" || input.role === "spinbutton") return true;
  return ROLE_DESCRIPTION.test(input.ariaRoleDescription ?? "") || input.closest(WRAPPER) !== null;
}

/** A grid's cell editor has no name but its column's. */
function columnNameOf(input: HTMLInputElement): string {
  const cell = input.closest<HTMLTableCellElement>("tbody td, [role=gridcell]");
  const grid = cell?.closest<HTMLTableElement>("table, [role=grid], [role=treegrid]");
  const column = Number(cell?.ariaColIndex);
  const header = column
    ? grid?.querySelector(`[role=columnheader][aria-colindex="${column}"]`)
    : grid?.tHead?.rows[0]?.cells[cell!.cellIndex];
  return header?.textContent.trim().toLowerCase() ?? "";
}

/** It reads labels, so it is slow. */
export function saysItIsForNumber(input: HTMLInputElement): boolean {
  const names = namesAndLabelsOf(input);
  if (hasNumberMarkup(input)) return !DATE_PART.test(names);
  // The labels come last, and what the user reads decides: `name="price"` may be labelled "Price list".
  const name = `${input.className.toLowerCase()},${names},${columnNameOf(input)}`.split(",").findLast(mentionsAmount);
  return name !== undefined && !NO_AMOUNT.test(name);
}
