import { writtenPlaces } from "../../engine/value";
import type { Digit } from "./step-digit";

// Links the caret in a field's text to a digit of `written`, which is that text's number in HTML's form.

const countDigits = (text: string): number => text.match(/\p{Nd}/gu)?.length ?? 0;
const placesOf = (written: string): number => writtenPlaces(written.replace(/e.*/i, ""));

/** The index of the exponent's letter, or else the end of the text. */
export function mantissaEnd(text: string): number {
  return text.search(/(?<=[\p{Nd}.,])e[-+−]?\p{Nd}|$/iu);
}

/** The nearest digit on the left of the caret, if there is one. */
export function digitAt(text: string, caret: number, written: string): Digit | undefined {
  const hexStart = written.search(/x/i) + 1;
  if (hexStart) return caret > hexStart ? { part: "hexadecimal", place: text.length - caret } : undefined;
  const end = mantissaEnd(text);
  if (caret > end) {
    const isAfterDigit = countDigits(text.slice(end, caret)) > 0;
    return { part: "exponent", place: isAfterDigit ? countDigits(text.slice(caret)) : 0 };
  }
  if (countDigits(text.slice(0, caret)) === 0) return undefined;
  return { part: "mantissa", place: countDigits(text.slice(caret, end)) - placesOf(written) };
}

/** The caret's index just after that digit. */
export function caretAfter(text: string, { part, place }: Digit, written: string): number {
  if (part === "hexadecimal") return Math.max(text.search(/x/i) + 2, text.length - place);
  const end = part === "exponent" ? text.length : mantissaEnd(text);
  const digits = [...text.slice(0, end).matchAll(/\d/g)];
  const following = part === "exponent" ? place : Math.max(0, place + placesOf(written));
  return ((digits.at(-1 - following) ?? digits[0])?.index ?? end - 1) + 1;
}
