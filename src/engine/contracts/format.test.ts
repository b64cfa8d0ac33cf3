import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "vitest";
import { format } from "../format";
import { FORMATS } from "../options";
import { read } from "../read";
import { style, value } from "./generators";
import { isEqual, parse } from "./oracle";
import { runs, timeout } from "./runs";

test("what a format wrote is read as the same number, or only if grouped as ambiguous", { timeout }, () => {
  const property = fc.property(value, fc.constantFrom(...FORMATS), style, (value, kind, style) => {
    assert.equal(read(format(value, "standard", style), style).value, value);
    const text = format(value, kind, style);
    const reading = read(text, style);
    if (reading.fault) assert.deepEqual([kind, reading.fault.cause], ["thousand", "ambiguous"], text);
    const readings = reading.fault ? (reading.fault.candidates ?? []) : [reading.value];
    assert.ok(
      readings.some((each) => isEqual(parse(each), parse(value))),
      text,
    );
  });
  fc.assert(property, runs);
});
