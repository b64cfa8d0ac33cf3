import { readDraft } from "../../engine/assess";
import { check } from "../../engine/check";
import type { Constraints } from "../../engine/constraints";
import { expand, isSameNumber } from "../../engine/exact";
import type { Reading } from "../../engine/fault";
import { MAX_TEXT_LENGTH } from "../../engine/limits";
import { offersForText, offersForValue } from "../../engine/offers";
import type { NumberStyle, Separators } from "../../engine/options";
import { fold } from "../../engine/read";
import { marksShownBy } from "../../engine/sum/cells";
import { AS_DIFFERENCE } from "../../engine/units/convert";
import { writtenPlaces } from "../../engine/value";
import { looksShortened } from "../../fields/clipboard/shortened";
import { isDashForZero, isShortLabel } from "../source/sheet";
import type { Outcome } from "./outcome";

/** A field, as far as the reading of a cell depends on it. */
export interface NumberField {
  style: NumberStyle;
  constraints(value: string): Constraints;
}

/** A table may put the currency in a block of its own. */
const BREAK_AT_CURRENCY = /(?<=\p{Sc})\n|\n(?=\p{Sc})/gu;
const UNIT_AT_END = /(?<=\d) ?\p{L}[\p{L}/²³]*$/u;

function marksIn(cells: string[], user: Separators): Partial<Separators> {
  const short = cells.filter((cell) => cell.length <= MAX_TEXT_LENGTH);
  return marksShownBy(
    short.map((cell) => fold(cell, user).replace(UNIT_AT_END, "")),
    user,
  );
}

/**
 * The marks that the number cells of one paste share. `known` are decimal marks that the clipboard has told of.
 * The `others` may be no amounts, as the `1.2` that numbers a line is not, so they can only raise a doubt.
 */
export function sharedMarks(cells: string[], others: string[], known: string[], user: Separators): Partial<Separators> {
  const own = marksIn([...cells, ...known.map((mark) => `0${mark}5`)], user);
  if (own.isMarkInDoubt !== undefined) return own;
  const { isMarkInDoubt, decimalSeparator = user.decimalSeparator } = marksIn([...cells, ...others], user);
  return isMarkInDoubt || decimalSeparator !== user.decimalSeparator ? { isMarkInDoubt: true } : {};
}

/** As one entry is read. */
export function readingOf(cell: string, style: NumberStyle): Reading {
  if (cell.length > MAX_TEXT_LENGTH) return { fault: { cause: "tooLong" } };
  if (isShortLabel(cell)) return { fault: { cause: "letters" } };
  return isDashForZero(cell) ? { value: "0" } : readDraft(cell.replace(BREAK_AT_CURRENCY, " "), style).reading;
}

/** The one number that a reading stands for. A measure is in the field's unit, and a temperature is what its label says. */
export function soleValueOf({ value, fault }: Reading): string | undefined {
  const count = fault?.sizes?.includes(AS_DIFFERENCE) ? 2 : 1;
  const isSure =
    /^(?:unit|share|mixedNumber)$/.test(fault?.cause ?? "") && fault?.candidates?.length === count && !fault.leftOut;
  return isSure ? fault.candidates![0] : value;
}

export function readNumberCell(cell: string, field: NumberField): Outcome {
  const reading = readingOf(cell, field.style);
  const { fault } = reading;
  const read = soleValueOf(reading);
  if (!read) {
    const isLong = fault?.cause === "tooLong" || fault?.cause === "exponentTooLarge";
    return { skipped: isLong ? "tooLong" : (fault?.candidates?.length ?? 0) > 1 ? "twoReadings" : "noNumber" };
  }
  if (looksShortened(cell, true)) return { skipped: "shortened" };
  const constraints = field.constraints(read);
  const exact = constraints.allowScientific ? read : expand(read);
  const faults = check(exact, constraints);
  // The nearest limit would be another number, and no rounding of this one.
  if (faults.some(({ cause }) => /^(?:belowMin|aboveMax|negative)$/.test(cause))) return { skipped: "outOfRange" };
  const converted = fault && writtenPlaces(exact) > 0 && offersForText(fault, constraints)[0];
  const value = converted || (faults.length > 0 ? offersForValue(exact, constraints)[0] : exact);
  if (!value) return { skipped: "outOfRange" };
  return { value, isRounded: !isSameNumber(value, exact) };
}
