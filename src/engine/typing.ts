import { ANY_MARKS } from "./options";
import { read } from "./read";
import { isSum } from "./sum";

/** Unicode counts a Japanese keyboard's minus and one apostrophe as letters. Here they are not. */
const LETTER = /^(?![ーʼ])[\p{L}\p{M}]$/u;
/** First letters of signs and magnitudes (`DR 100`, `минус 5`, `K€ 5`). Refusing these would change the number. */
const MAY_START_SIGN_OR_MAGNITUDE = /[cdkmnCDHKMSTWмМسن负負]/;

/** True for a typed key that is left out: a letter before the number, and the point that ends such letters. */
export function refusesKey(textBeforeCaret: string, key: string, wasLastKeyRefused: boolean): boolean {
  const isLetter = LETTER.test(key);
  // `Rs.100` must not become `.100`.
  if (!isLetter && !(wasLastKeyRefused && /^[.．。]$/.test(key))) return false;
  // A word whose first letter stayed is kept whole, and read as if it were pasted.
  if (/[\p{N}\p{L}](?<![ーʼ])/u.test(textBeforeCaret) || isSum(textBeforeCaret)) return false;
  return wasLastKeyRefused || !MAY_START_SIGN_OR_MAGNITUDE.test(key);
}

/**
 * True where refused letters belong to the number after all, once `key` has ended them. They do if they are a currency
 * or a sign: `Rp 50.000` is not `50.000`.
 */
export function keepsWord(textBeforeCaret: string, word: string, key: string): boolean {
  const reading = read(`${textBeforeCaret}${word}${key}1.000`, ANY_MARKS);
  // The name of a currency puts the point in doubt.
  return reading.fault
    ? /^(?:signWord|ambiguous)$/.test(reading.fault.cause)
    : reading.dropped?.includes(word) === true;
}
