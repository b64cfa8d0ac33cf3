import fc from "fast-check";
import { expect, test } from "vitest";
import { runs, timeout } from "../../engine/contracts/runs";
import { floatMisprint, isSameValue } from "../../engine/float";
import { withoutSpareZeros } from "../as-sent";
import { digitsOfSplit, isSameSplit, splitNumber } from "../page/split-number";
import { isDistinctive, NumberScanner } from "../scan";

function split(digits) {
  const text = `[${digits}]`;
  const scanner = new NumberScanner(text);
  return scanner.next() ? splitNumber(text, scanner) : undefined;
}

function withPoint(integer, places) {
  const digits = String(integer).padStart(places + 1, "0");
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

const places = fc.oneof(fc.constant(0), fc.integer({ min: 0, max: 24 }));
const anyDigits = fc
  .array(fc.integer({ min: 0, max: 9 }), { minLength: 16, maxLength: 32, size: "max" })
  .map((digits) => BigInt(digits.join("")));
const nearRound = fc
  .tuple(fc.bigInt(1n, 10n ** 15n), fc.bigInt(2n, 20n), fc.bigInt(-99n, 99n))
  .map(([digits, zeros, offset]) => digits * 10n ** zeros + offset);
/** At or beside the middle between two floats, where a result that is almost right rounds the wrong way. */
const nearMiddle = fc
  .tuple(fc.bigInt(2n ** 52n, 2n ** 53n - 1n), fc.bigInt(17n, 110n), places, fc.bigInt(-1n, 1n))
  .map(([bits, power, count, offset]) => {
    const middle = (((2n * bits + 1n) * 10n ** BigInt(count)) << power) >> 70n;
    return withPoint(middle + offset, count);
  });
const size = fc.oneof(
  fc.tuple(fc.oneof(anyDigits, nearRound), places).map(([integer, count]) => withPoint(integer, count)),
  nearMiddle,
);
const number = fc.tuple(fc.constantFrom("", "", "-", "00"), size).map((parts) => parts.join(""));

test("a number that is split is long, and has the float and digits that its text has", { timeout }, () => {
  let splits = 0;
  const property = fc.property(number, (digits) => {
    const parts = split(digits);
    if (!parts) return;
    splits++;
    expect([parts.float, digitsOfSplit(parts)]).toEqual([Number(digits), withoutSpareZeros(digits)]);
    expect(floatMisprint(digits)).toSatisfy((float) => float !== undefined && isDistinctive(float));
  });
  fc.assert(property, runs);
  expect(splits).toBeGreaterThan(runs.numRuns / 4);
});

test("two split numbers with one float are the same only where their values are", { timeout }, () => {
  const answers = new Set();
  const property = fc.property(number, fc.stringMatching(/^[01]{1,2}$/), (digits, more) => {
    const longer = digits + (digits.includes(".") ? "" : ".") + more;
    const [one, other] = [digits, longer].map(split);
    if (!one || one.float !== other?.float) return;
    expect(isSameSplit(one, other)).toBe(isSameValue(digits, longer));
    answers.add(isSameSplit(one, other));
  });
  fc.assert(property, runs);
  expect(answers.size).toBe(2);
});

test.each(["1234567890123456789", "-76561198000000001", "12.123456789012345678", "0.0001234567890123456789"])(
  "%s is split",
  (digits) => expect(split(digits)?.float).toBe(Number(digits)),
);

test.each([
  "1234567890123456800",
  "76561198000000016",
  "0.999999999999999999",
  "1.2345678901234567.89",
  "1234567890123456789e2",
])("%s is left to be read as text", (digits) => expect(split(digits)).toBeUndefined());

test("a number too near the middle between two floats is left to be read as text", () => {
  expect(split("120787535.539062894880771636963")).toBeUndefined();
});

test("two numbers with one float and one tail differ by their heads", () => {
  const one = split("1234567890123456789");
  expect(isSameSplit(one, { ...one, head: one.head + 1 })).toBe(false);
});
