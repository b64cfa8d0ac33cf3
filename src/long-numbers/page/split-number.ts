// A response may have thousands of long numbers. Making a string of each, parsing it and printing its float would take
// longer than `JSON.parse` did.
import type { ScannedNumber } from "../scan";
import { exactFloat, MOST_PLACES, POWERS_OF_TEN } from "./exact-float";

/** A float holds any integer of this many digits. */
const HEAD_LENGTH = 15;
/** A float is never printed with more significant digits. */
const MOST_PRINTED = 17;

/** A long number as two integers. `head` has its first 15 significant digits, and `tail` the rest. */
export interface SplitNumber {
  float: number;
  head: number;
  tail: number;
  tailLength: number;
  /** The digits after the point. */
  places: number;
}

/** Passes over a point. */
function readDigits(text: string, start: number, end: number): number {
  let number = 0;
  for (let at = start; at < end; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0) number = number * 10 + digit;
  }
  return number;
}

/** Reads a number of up to 30 digits with no exponent. Returns undefined unless it is surely long, with a distinctive float. */
export function splitNumber(text: string, { start, end, isInteger, point }: ScannedNumber): SplitNumber | undefined {
  if (isInteger ? end - start < MOST_PRINTED : point < 0 || end - start <= MOST_PRINTED + 1) return undefined;
  let first = start;
  while (first < end && text.charCodeAt(first) <= 48) first++;
  const places = isInteger ? 0 : end - point - 1;
  const tailLength = end - first - (point > first ? 1 : 0) - HEAD_LENGTH;
  if (tailLength < 2 || tailLength > HEAD_LENGTH || places > MOST_PLACES) return undefined;

  // Until a browser has optimised this code, it is quick only with small integers. So the head is read as 6 and 9 digits.
  const middle = first + 6 + (point > first && point < first + 6 ? 1 : 0);
  const tailStart = end - tailLength - (tailLength > places && !isInteger ? 1 : 0);
  const endOfHead = readDigits(text, middle, tailStart);
  const head = readDigits(text, first, middle) * 1e9 + endOfHead;
  const tail = readDigits(text, tailStart, end);
  const magnitude = exactFloat(head, tail, tailLength, places);
  if (magnitude === undefined) return undefined;

  // It is long if a digit after the 17th is not zero, or if it is an integer of 17 significant digits that no float holds.
  const isLong =
    tailLength > 2
      ? !Number.isInteger(tail / POWERS_OF_TEN[tailLength - 2]!)
      : isInteger && tail % 10 > 0 && magnitude % 100 !== tail;
  // A float prints with under 12 digits only where the head ends in 0000 or 9999. An integer prints in full below 1e21.
  const isNearRound = (endOfHead + 1) % 10_000 <= 1;
  const mayPrintShort = isInteger ? magnitude >= 1e21 && isNearRound : isNearRound || Number.isInteger(magnitude);
  if (!isLong || mayPrintShort) return undefined;
  return { float: text.charCodeAt(start) === 45 ? -magnitude : magnitude, head, tail, tailLength, places };
}

/** Compares two numbers that have one float. Either may end in spare zeros. */
export function isSameSplit(one: SplitNumber, other: SplitNumber): boolean {
  const padded = ({ tail, tailLength }: SplitNumber): number => tail * POWERS_OF_TEN[HEAD_LENGTH - tailLength]!;
  return one.head === other.head && padded(one) === padded(other);
}

export function digitsOfSplit({ float, head, tail, tailLength, places }: SplitNumber): string {
  // V8 prints a 32-bit integer more quickly than a float.
  const upper = (head / 1e8) | 0;
  const lower = (head - upper * 1e8) | 0;
  const digits = String(upper) + String(lower).padStart(8, "0") + String(tail).padStart(tailLength, "0");
  const sign = float < 0 ? "-" : "";
  if (places === 0) return sign + digits;
  const padded = digits.padStart(places + 1, "0");
  return `${sign}${padded.slice(0, -places)}.${padded.slice(-places)}`;
}
