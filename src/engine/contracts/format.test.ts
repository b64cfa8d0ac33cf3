import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "vitest";
import { readDraft } from "../assess";
import { format } from "../format";
import { FORMATS } from "../options";
import { read } from "../read";
import { style, value } from "./generators";
import { isEqual, parse } from "./oracle";
import { runs, timeout } from "./runs";

test("what a format wrote is read as the same number, or only if grouped as ambiguous", { timeout }, () => {
  const property = fc.property(
    value,
    fc.constantFrom(...FORMATS),
    style,
    fc.option(fc.nat(4), { nil: undefined }),
    (value, kind, style, padTo) => {
      assert.equal(read(format(value, "standard", style), style).value, value);
      const text = format(value, kind, style, { padTo });
      const { reading } = readDraft(text, { ...style, format: kind });
      if (reading.fault) assert.match(`${kind} ${reading.fault.cause}`, /^(?:thousand|auto) ambiguous$/, text);
      const readings = reading.fault ? (reading.fault.candidates ?? []) : [reading.value];
      assert.ok(
        readings.some((each) => isEqual(parse(each), parse(value))),
        text,
      );
    },
  );
  fc.assert(property, runs);
});
