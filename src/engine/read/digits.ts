import type { Reading, TextFault } from "../fault";
import type { Separators } from "../options";
import { isExponentInRange } from "../value";
import type { LoneMark } from "./currency";
import { bothReadings, GROUP_OR_DECIMAL, readGroups } from "./groups";
import { lookalikeOf } from "./lookalikes";

/** A character that is neither a digit nor a mark. */
export const STRAY = /[^\d., _\u066b]/;
/** Chinese and Japanese count in ten thousands, and some writers group that way. */
const IN_FOURS = /^[1-9]\d{0,3},\d{4}$/;

export function faultAt(text: string, at: number): TextFault {
  return { cause: /^\p{L}/u.test(text.slice(at, at + 2)) ? "letters" : "badCharacter", at };
}

/** Reads digits whose one mark may group or be decimal, where an exponent or a currency helps to tell which. */
function readLoneMark(digits: string, exponent: string, separators: Separators, mark?: LoneMark): Reading {
  const [grouped, decimal] = bothReadings(digits);
  const at = digits.length - 4;
  const ambiguous = (...candidates: string[]): TextFault => ({ cause: "ambiguous", at, candidates });
  if (exponent) {
    // A spreadsheet writes `4,687E+11`, with no groups. A person may write `1,000e18` for a thousand tokens.
    const isDecimal = digits[at] === separators.decimalSeparator || (at === 1 && /[-+]/.test(exponent));
    return isDecimal ? { value: decimal } : { fault: ambiguous(decimal, grouped) };
  }
  if (mark === "group") return { value: grouped };
  const reading = readGroups(digits, separators);
  if (!mark) return reading;
  const doubt = mark === "likelyGroup" ? ambiguous(grouped, decimal) : ambiguous(decimal, grouped);
  if (reading.fault) return { fault: doubt };
  return (reading.value === grouped) === (mark === "likelyGroup") ? reading : { ...reading, doubt };
}

/** Reads the text from the first digit to the last. `mark` is what its currency says of a lone mark. */
export function readDigits(text: string, separators: Separators, mark?: LoneMark): Reading {
  const lookalike = lookalikeOf(text);
  if (lookalike) return { fault: { cause: lookalike } };
  if (IN_FOURS.test(text) && separators.decimalSeparator === "." && /^(?:zh|ja)/.test(separators.language ?? "")) {
    return { fault: { cause: "ambiguous", at: text.length - 5, candidates: bothReadings(text) } };
  }
  const exponent = /(?<![ _])[eE][+-]?\d+$/.exec(text)?.[0] ?? "";
  const mantissa = text.slice(0, text.length - exponent.length);
  const strayAt = mantissa.search(STRAY);
  if (strayAt >= 0) return { fault: faultAt(text, strayAt) };
  if (!isExponentInRange(exponent.slice(1))) return { fault: { cause: "exponentTooLarge", at: mantissa.length } };

  const { value, fault, doubt } = GROUP_OR_DECIMAL.test(mantissa)
    ? readLoneMark(mantissa, exponent, separators, mark)
    : readGroups(mantissa, separators);
  if (fault) return { fault: { ...fault, candidates: fault.candidates?.map((each) => each + exponent) } };
  return { value: value + exponent, doubt };
}
