import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "vitest";
import { assess, readDraft } from "../assess";
import { constraintsFor } from "../constraints";
import { ANY_NUMBER, type Separators } from "../options";
import { isSum } from "../sum";
import { fold } from "../read/fold";
import { anyText, style } from "./generators";
import { parse } from "./oracle";
import { runs, timeout } from "./runs";

const constraints = constraintsFor({ min: "-5", step: "0.25" }, ANY_NUMBER);

/** Reads and checks the text as a key press does, and gives the value read. */
function assertValidReading(text: string, separators: Separators): string | undefined {
  const draft = readDraft(text, separators);
  assess(draft, constraints)?.offers.forEach(parse);
  const { value, fault } = draft.reading;
  if (value) parse(value);
  if (fault?.at !== undefined) assert.ok(fault.at >= 0 && fault.at <= text.length);
  return value;
}

test("no text makes the reader throw, or lose or gain a digit", { timeout }, () => {
  const countDigits = (text: string): number => text.match(/\p{Nd}/gu)?.length ?? 0;
  const property = fc.property(anyText, style, (text, style) => {
    const value = assertValidReading(text, style);
    if (value === undefined || isSum(text)) return;
    // Only the zeros before a quantity's thousands may go: `01,000` is 1000.
    const spareZeros = /^\D*(0+)[1-9]\d{0,2}[.,]\d\d/.exec(fold(text, style))?.[1]?.length ?? 0;
    assert.ok([0, spareZeros].includes(countDigits(text) - countDigits(value)), value);
  });
  fc.assert(property, runs);
});

test("no text makes the conversion of units throw", { timeout }, () => {
  const ending = fc.constantFrom(" m", " ft 2 in", '"', ":30", " h", "°F", " gal", "k7");
  const property = fc.property(
    anyText,
    ending,
    fc.constantFrom("cm", "min", "F", "L", "kΩ"),
    style,
    (text, ending, unit, style) => {
      assertValidReading(text + ending, { ...style, fieldUnit: () => unit });
    },
  );
  fc.assert(property, runs);
});

test("no text makes the sum parser throw", { timeout }, () => {
  fc.assert(
    fc.property(anyText, style, (text, style) => void assertValidReading(`=${text}`, style)),
    runs,
  );
});

test("input past a limit is refused for that limit", { timeout }, () => {
  const beyond: Record<string, (excess: number, digit: number) => string> = {
    tooLong: (excess, digit) => (digit % 2 ? "=" : "-") + String(digit).repeat(9_999 + excess),
    exponentTooLarge: (excess, digit) => `${digit % 3 ? "" : "="}${digit}e${digit % 2 ? "-" : ""}${10_000 + excess}`,
    sumTooDeep: (excess, digit) => `=${"(".repeat(100 + excess)}${digit}${")".repeat(100 + excess)}`,
    sumTooLarge: (excess, digit) => `=${digit}^${digit % 2 ? "-" : ""}${100_000 * excess}`,
  };
  const cause = fc.constantFrom(...Object.keys(beyond));
  const excess = fc.oneof(fc.constant(1), fc.integer({ min: 1, max: 400 }));
  const property = fc.property(cause, excess, fc.integer({ min: 2, max: 9 }), (cause, excess, digit) => {
    const { fault } = readDraft(beyond[cause]!(excess, digit), { decimalSeparator: ".", groupSeparator: "," }).reading;
    assert.equal(fault?.cause, cause);
  });
  fc.assert(property, runs);
});
