import { check, isCurable } from "./check";
import type { Constraints } from "./constraints";
import { isSameNumber } from "./exact";
import type { Fault, Reading, TextFault } from "./fault";
import { readHexadecimal } from "./hex";
import { findNotation } from "./notations";
import { offersForText, offersForValue } from "./offers";
import type { Separators } from "./options";
import { fold, hasOpenGroup, read } from "./read";
import { isSum, withResult, workOut } from "./sum";
import { findMeasure } from "./units/convert";
import { findShare } from "./units/share";
import { isValue } from "./value";

export interface Draft {
  reading: Reading;
  isSum: boolean;
  /** More typing may change the reading, so the page is not given it yet. */
  isOpen: boolean;
  /** The start of a number, such as `-`, `.` or `1e`. A native field takes it, and reads as empty. */
  isStart?: boolean;
}

export interface Verdict {
  fault: Fault;
  /** When to show it while the user is typing. */
  due: "now" | "pause" | "commit";
  offers: string[];
}

const PLAIN_DIGITS = /^\d{1,40}$/;
const ENDS_IN_MINUS = /[-−–－ー] *$/;
const START = /^ *[-+]?(?:[.,\u066b]|[\d.,\u066b]+[eE][-+]?)?$/;
/** A number or a sum passes through these while it is typed. */
const UNFINISHED_CAUSE = /^(?:unfinished|sumUnfinished|closingDash|footnote)$/;
/** More typing may cure these, or change what they offer. */
const CHANGEABLE =
  /^(?:ambiguous|divisionByZero|endlessDivision|endlessResult|noRealResult|sumUnits|bitOperator|range|code|fraction|superscript|radix)$/;

/** Typed with `*`, a power of ten is a way to enter many zeros, as for a token's amount. */
const POWER_OF_TEN = /^([^=×*+]+)×\s?10\^?([⁺⁻]?[²³¹⁰⁴-⁹]+|(?<=\^)[-−]?\d+)$/;

/** `6.02 × 10²³` is a number in scientific notation. Written out, it would have zeros that were never measured. */
function withExponentKept(text: string, result: Reading, separators: Separators): Reading {
  const [, digits, exponent] = (result.value && POWER_OF_TEN.exec(text.trim())) || [];
  const mantissa = digits && read(digits, separators).value;
  const value = `${mantissa}e${exponent?.normalize("NFKC").replace("−", "-")}`;
  return isValue(value) && isSameNumber(value, result.value ?? "") ? { value } : result;
}

function readNumberOrSum(text: string, separators: Separators): Draft {
  if (isSum(text)) {
    return { reading: withExponentKept(text, workOut(text, separators), separators), isSum: true, isOpen: true };
  }
  const reading = read(text, separators);
  const fault =
    findShare(text, separators, read) ??
    reading.doubt ??
    (reading.fault && withResult(text, reading.fault, separators));
  // `100-` and `100-15` may become `100-15+3`, so the page keeps reading 100 meanwhile.
  if (fault) return { reading: { fault }, isSum: false, isOpen: fault.cause !== "severalValues" };
  if (reading.fault?.cause === "unfinished" && START.test(fold(text, separators))) {
    return { reading, isSum: false, isOpen: false, isStart: true };
  }
  const isOpen = reading.fault ? reading.fault.cause === "ambiguous" : ENDS_IN_MINUS.test(text.slice(-3));
  return { reading, isSum: false, isOpen: isOpen || hasOpenGroup(text, separators) };
}

function readWithoutUnit(text: string, separators: Separators): Draft {
  const fault = findNotation(text, separators, (...rewritten) => readNumberOrSum(...rewritten).reading);
  return fault ? { reading: { fault }, isSum: isSum(text), isOpen: true } : readNumberOrSum(text, separators);
}

/** Reads a field's text, be it a number, a sum, or a measure or notation whose readings are only offered. */
export function readDraft(text: string, separators: Separators): Draft {
  // Most keys end in plain digits, which need none of the readers.
  if (PLAIN_DIGITS.test(text)) return draftOfValue(text);
  const hex = separators.format === "hex" && readHexadecimal(text, separators);
  if (hex) return { reading: hex, isSum: false, isOpen: hex.fault !== undefined };
  const plain = readWithoutUnit(text, separators);
  const measure = findMeasure(text, plain.reading, separators, (...number) => readWithoutUnit(...number).reading);
  return measure ? { reading: { fault: measure }, isSum: false, isOpen: true } : plain;
}

export function draftOfValue(value: string): Draft {
  return { reading: { value }, isSum: false, isOpen: false };
}

/** True for text that is no number, and that a page must not be given. */
export function isUnreadable(draft: Draft | undefined): boolean {
  return draft?.reading.fault !== undefined && !draft.isStart;
}

function dueOf({ cause, word }: TextFault, draft: Draft): Verdict["due"] {
  if (UNFINISHED_CAUSE.test(cause) || (cause === "badGroups" && draft.isOpen)) return "commit";
  // A word beside the digits may be half typed: `2.5 mi`, `5 EU`.
  return word || CHANGEABLE.test(cause) ? "pause" : "now";
}

/** True for text that is on its way to a number, as `200+` and `1,234,5` are. */
export function isUnfinished(draft: Draft): boolean {
  return draft.reading.fault !== undefined && dueOf(draft.reading.fault, draft) === "commit";
}

/** What to tell the user about a draft, or undefined where it is valid. */
export function assess(draft: Draft, constraints: Constraints): Verdict | undefined {
  const { value, fault: textFault } = draft.reading;
  if (textFault) {
    return { fault: textFault, due: dueOf(textFault, draft), offers: offersForText(textFault, constraints) };
  }
  const faults = check(value, constraints);
  const lasting = faults.find((each) => !isCurable(each, value, constraints));
  const fault = lasting ?? faults[0];
  if (!fault) return undefined;
  const due = draft.isSum ? "pause" : draft.isOpen ? "commit" : lasting ? "now" : "pause";
  return { fault, due, offers: offersForValue(value, constraints) };
}
