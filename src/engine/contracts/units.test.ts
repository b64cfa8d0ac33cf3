import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "vitest";
import { readDraft } from "../assess";
import { ANY_MARKS } from "../options";
import { UNITS, ZERO_POINTS } from "../units/table";
import { natural } from "./generators";
import { difference, ends, isEqual, isLess, parse, print, product, quotient, scaled, size, sum, whole } from "./oracle";
import { runs, timeout } from "./runs";

// Angles go by pi, and `functions.test.ts` has them.
const KINDS = Object.entries(UNITS).flatMap(([kind, rows]) => (kind === "angle" ? [] : [rows]));
const PAIRS = KINDS.flatMap((rows) => rows.flatMap((from) => rows.map((to) => [from, to])));
const hasOneSize = ([, size]) => typeof size === "string";

function sizeOf([, sizes]) {
  const [top, bottom = "1"] = (typeof sizes === "string" ? sizes : Object.values(sizes)[0]).split("/");
  return quotient(parse(top), parse(bottom));
}

const zeroOf = ([symbol]) => parse(ZERO_POINTS[symbol] ?? "0");

function candidatesFor(text, [to]) {
  const { value, fault } = readDraft(text, { ...ANY_MARKS, fieldUnit: () => to }).reading;
  // ETH is read as a currency in a field for it.
  if (value) return [value];
  assert.equal(fault?.cause, "unit", `${text} in ${to}`);
  return fault.candidates;
}

const isNear = (a, b, within) => isLess(size(difference(parse(a), b)), scaled(1n, within));

test("each unit converts to each of its kind as the oracle does, and back", { timeout }, () => {
  const property = fc.property(natural(12), fc.nat(6), fc.constantFrom(1n, -1n), (units, places, sign) => {
    const value = scaled(sign * units, places);
    for (const [from, to] of PAIRS) {
      const expected = difference(quotient(product(sum(value, zeroOf(from)), sizeOf(from)), sizeOf(to)), zeroOf(to));
      const all = candidatesFor(`${print(value)} ${from[0]}`, to);
      // The table's first size need not be the likeliest.
      const there = (hasOneSize(from) && hasOneSize(to) ? all.slice(0, 1) : all).find((each) =>
        ends(expected) ? isEqual(parse(each), expected) : isNear(each, expected, 1000),
      );
      assert.ok(there, `${from[0]} in ${to[0]}`);
      assert.ok(candidatesFor(`${there.slice(0, 100)} ${to[0]}`, from).some((back) => isNear(back, value, 30)));
    }
  });
  // Each run tries every pair.
  fc.assert(property, { ...runs, numRuns: Math.ceil(runs.numRuns / 200) });
});

test("a sum of measures is the oracle's sum of their conversions", { timeout }, () => {
  const kinds = KINDS.map((rows) => rows.filter((row) => hasOneSize(row) && !/°|K/.test(row[0]))).filter(
    (rows) => rows[1],
  );
  const sums = fc.constantFrom(...kinds).chain((rows) => {
    const term = fc.tuple(
      fc.constantFrom("+", "-"),
      natural(6),
      fc.nat(2),
      fc.constantFrom(...rows),
      fc.integer({ min: 1, max: 9 }),
    );
    return fc.tuple(fc.constantFrom(...rows), fc.array(term, { minLength: 2, maxLength: 4 }));
  });
  const property = fc.property(sums, ([to, terms]) => {
    const texts = terms.map(
      ([sign, units, places, [symbol], times]) => `${sign} ${print(scaled(units, places))} ${symbol} * ${times}`,
    );
    const total = terms
      .map(([sign, units, places, row, times]) =>
        product(scaled(BigInt(`${sign}${times}`) * units, places), sizeOf(row)),
      )
      .reduce(sum);
    assert.ok(isNear(candidatesFor(`=${texts.join(" ")}`, to)[0], quotient(total, sizeOf(to)), 900));
  });
  fc.assert(property, runs);
});

test(
  "two times add up, and a dash is the span where the second is later, and otherwise a subtraction",
  { timeout },
  () => {
    const clock = (minutes) => `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
    const property = fc.property(
      fc.nat(18 * 60 - 1),
      fc.constantFrom("+", "-", " - "),
      fc.integer({ min: 1, max: 24 * 60 }),
      (a, operator, b) => {
        const minutes = operator === "+" ? a + b : Math.abs(b - a);
        // Where the second is earlier, it may also end a shift, which can come first.
        const offered = candidatesFor(clock(a) + operator + clock(b), ["h"]).slice(
          0,
          operator !== "+" && b < a ? 2 : 1,
        );
        assert.ok(offered.some((each) => isNear(each, quotient(whole(BigInt(minutes)), whole(60n)), 900)));
      },
    );
    fc.assert(property, runs);
  },
);
