import { expand } from "../number/exact";
import { format } from "../number/format";
import { MAX_TEXT_LENGTH } from "../number/limits";
import { commit, writeText } from "./editing";
import type { Field } from "./field";

/** Shows the value in the next of plain, scientific and engineering notation. The page's value stays as it is. */
export function cycleNotation(field: Field): void {
  commit(field);
  const { value, rule } = field;
  if (value === "" || field.isComposing) return;
  const spellings = new Set([
    field.plainText(expand(value)),
    format(value, "scientific", rule),
    format(value, "engineering", rule),
  ]);
  const cycle = [...spellings].filter((text) => text.length <= MAX_TEXT_LENGTH);
  writeText(field, cycle[(cycle.indexOf(field.text) + 1) % cycle.length] ?? field.text, false);
}
