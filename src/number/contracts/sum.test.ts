import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "vitest";
import { workOut } from "../sum";
import { difference, ends, isEqual, isLess, parse, scaled, size } from "./oracle";
import { runs, timeout } from "./runs";
import { anySum } from "./sums";

const UNSEEN = scaled(1n, 1_000);

test("a sum equals the oracle's, or fails for the oracle's reason", { timeout }, () => {
  const property = fc.property(anySum, fc.constantFrom(".", ","), ({ text, worth }, decimalSeparator) => {
    const separators = { decimalSeparator, groupSeparator: " " };
    const { value, fault } = workOut(`=${text.replaceAll(".", decimalSeparator)}`, separators);
    if (!worth) return assert.equal(fault?.cause, "divisionByZero");
    if (ends(worth)) return assert.ok(isEqual(parse(value ?? fault.cause), worth));
    assert.equal(fault?.cause, "endlessDivision");
    assert.ok(isLess(size(difference(parse(fault.candidates?.[0] ?? "none"), worth)), UNSEEN));
  });
  fc.assert(property, runs);
});
