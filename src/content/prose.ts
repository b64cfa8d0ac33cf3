import { isNumberField } from "../platform/dom";

/** No currency or unit has this many letters. */
const LETTERS_OF_PROSE = 6;

let letters = 0;

/** True for the events of a character that goes on with a run of words, outside a number field. A digit or any other event ends the run. */
export function isProse(event: Event, target: unknown): boolean {
  const { type } = event;
  if (type.endsWith("input")) return letters === LETTERS_OF_PROSE;
  const { key = "", ctrlKey, metaKey } = event as KeyboardEvent;
  if (key.length !== 1 || ctrlKey || metaKey || (key >= "0" && key <= "9")) letters = 0;
  else if (letters === LETTERS_OF_PROSE) return true;
  else if (key !== " ") letters = key.toLowerCase() === key.toUpperCase() || isNumberField(target) ? 0 : letters + 1;
  return false;
}
