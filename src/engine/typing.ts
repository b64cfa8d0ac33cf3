import { isSum } from "./sum";

/** Two letters are not: a Japanese keyboard's minus, and an apostrophe. */
const LETTER = /^(?![ーʼ])[\p{L}\p{M}]$/u;
/** A sign or a magnitude can stand first (`DR 100`, `minus 5`, `K€ 5`), and is lost if its letters are. */
const MAY_START_A_MEANING = /[cdkmCDHKMST]/;

/** True for a typed key that is left out: a letter before the number, and the point that ends such letters. */
export function refusesKey(textBeforeCaret: string, key: string, wasLastKeyRefused: boolean): boolean {
  const isLetter = LETTER.test(key);
  // `Rs.100` must not become `.100`.
  if (!isLetter && !(wasLastKeyRefused && /^[.．。]$/.test(key))) return false;
  // A word whose first letter stayed is kept whole, and read as if it were pasted.
  if (/[\p{N}\p{L}](?<![ーʼ])/u.test(textBeforeCaret) || isSum(textBeforeCaret)) return false;
  return wasLastKeyRefused || !MAY_START_A_MEANING.test(key);
}
