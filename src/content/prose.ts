import { isNumberField } from "../fields/kind";
import { userActionOf } from "../fields/user-action";

/** No currency or unit has this many letters. */
const LETTERS_OF_PROSE = 6;
/** So many digits in one word may be the start of a long number. */
const DIGITS_OF_NUMBER = 8;

/** Recognises a run of words outside a number field, whose keys need no work. */
export class Prose {
  #letters = 0;
  #digits = 0;

  /** True for the events of a character that goes on with the run. Many digits or any other event end it. */
  continuesWith(event: Event, target: unknown): boolean {
    if (event.type.endsWith("input")) return this.#letters === LETTERS_OF_PROSE;
    const { key = "" } = event as KeyboardEvent;
    if (key >= "0" && key <= "9") this.#digits++;
    else if (key === " ") this.#digits = 0;

    if (key.length !== 1 || this.#digits >= DIGITS_OF_NUMBER || userActionOf(event) !== "typed") this.#letters = 0;
    else if (this.#letters === LETTERS_OF_PROSE) return true;
    else if (key !== " ") {
      this.#letters = key.toLowerCase() === key.toUpperCase() || isNumberField(target) ? 0 : this.#letters + 1;
    }
    return false;
  }
}
