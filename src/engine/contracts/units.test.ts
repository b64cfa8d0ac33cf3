import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "vitest";
import { readDraft } from "../assess";
import { ANY_MARKS } from "../options";
import { UNITS, ZERO_POINTS } from "../units/table";
import { natural } from "./generators";
import { difference, ends, isEqual, isLess, parse, print, product, quotient, scaled, size, sum } from "./oracle";
import { runs, timeout } from "./runs";

const PAIRS = Object.values(UNITS).flatMap((rows) => rows.flatMap((from) => rows.map((to) => [from, to])));

function sizeOf([, sizes]) {
  const [top, bottom = "1"] = (typeof sizes === "string" ? sizes : Object.values(sizes)[0]).split("/");
  return quotient(parse(top), parse(bottom));
}

const zeroOf = ([symbol]) => parse(ZERO_POINTS[symbol] ?? "0");

function convert(value, [from], [to]) {
  const { fault } = readDraft(`${value} ${from}`, { ...ANY_MARKS, fieldUnit: () => to }).reading;
  assert.equal(fault?.cause, "unit", `${value} ${from} in ${to}`);
  return fault.candidates[0];
}

test("each unit converts to each of its kind as the oracle does, and back", { timeout }, () => {
  const property = fc.property(natural(12), fc.nat(6), fc.constantFrom(1n, -1n), (units, places, sign) => {
    const value = scaled(sign * units, places);
    for (const [from, to] of PAIRS) {
      const expected = difference(quotient(product(sum(value, zeroOf(from)), sizeOf(from)), sizeOf(to)), zeroOf(to));
      const there = convert(print(value), from, to);
      const isNear = (a, b, within) => isLess(size(difference(parse(a), b)), scaled(1n, within));
      if (ends(expected)) {
        assert.ok(isEqual(parse(there), expected));
        assert.equal(convert(there, to, from), print(value));
      } else {
        assert.ok(isNear(there, expected, 1000));
        assert.ok(isNear(convert(there.slice(0, 100), to, from), value, 30));
      }
    }
  });
  // Each run tries every pair.
  fc.assert(property, { ...runs, numRuns: Math.ceil(runs.numRuns / 200) });
});
