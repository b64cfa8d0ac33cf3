import { isNumberField } from "../platform/dom";

/** More than any currency or unit has. */
const LETTERS_OF_PROSE = 6;

let letters = 0;

/** True for the events of a character that goes on with a run of words, outside a number field. Any other event ends the run. */
export function isProse(event: Event, target: unknown): boolean {
  const { type } = event;
  if (type.endsWith("input")) return letters === LETTERS_OF_PROSE;
  const { key = "", ctrlKey, metaKey } = event as KeyboardEvent;
  if (key.length !== 1 || ctrlKey || metaKey) letters = 0;
  else if (letters === LETTERS_OF_PROSE) return true;
  else if (key !== " ") letters = key.toLowerCase() === key.toUpperCase() || isNumberField(target) ? 0 : letters + 1;
  return false;
}
