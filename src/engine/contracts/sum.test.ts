import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "vitest";
import { readDraft } from "../assess";
import { workOut } from "../sum";
import { difference, ends, isEqual, isLess, parse, scaled, size } from "./oracle";
import { runs, timeout } from "./runs";
import { anySum } from "./sums";

const NEGLIGIBLE = scaled(1n, 1_000);

test("a sum equals the oracle's, or fails for the oracle's reason", { timeout }, () => {
  const property = fc.property(anySum, fc.constantFrom(".", ","), ({ text, worth }, decimalSeparator) => {
    const separators = { decimalSeparator, groupSeparator: " " };
    const { value, fault } = workOut(`=${text.replaceAll(".", decimalSeparator)}`, separators);
    if (!worth) return assert.equal(fault?.cause, "divisionByZero");
    if (ends(worth)) return assert.ok(isEqual(parse(value ?? fault.cause), worth));
    assert.equal(fault?.cause, "endlessDivision");
    assert.ok(isLess(size(difference(parse(fault.candidates?.[0] ?? "none"), worth)), NEGLIGIBLE));
  });
  fc.assert(property, runs);
});

test("without its equals sign, a sum gives the oracle's result, or offers it", { timeout }, () => {
  const property = fc.property(anySum, ({ text, worth }) => {
    const { reading, isSum } = readDraft(text, { decimalSeparator: ".", groupSeparator: " " });
    // A sum that is also another notation, such as `5+-3` or the footnote in `3.561²`, may be the second offer.
    const isSecond =
      /tolerance|powerOfTen/.test(reading.fault?.cause) || /^\D*[1-9]\d{0,2}\.\d{3}[⁰-⁹¹²³]+$/.test(text);
    const result = reading.value ?? reading.fault.candidates?.slice(0, 2).at(isSecond ? -1 : 0);
    if (isSum && reading.value) assert.match(text, /[+*×^]|[⁰¹²³⁻]\d/);
    if (result) return assert.ok(worth && isLess(size(difference(parse(result), worth)), NEGLIGIBLE), text);
    // What is left is a lone number with odd signs, has the `e+` of an exponent, or may be a date or a range.
    if (worth) assert.match(text, /^[-($]*[\da-fx. ]+(?:-\d)?\)*$|e\+|\d\/\d+\/\d|^[^+*×^/]+ - [^+*×^/]+$/);
  });
  fc.assert(property, runs);
});
