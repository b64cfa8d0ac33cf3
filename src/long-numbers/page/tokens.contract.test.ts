import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "vitest";
import { value } from "../../engine/contracts/generators";
import { isEqual, parse } from "../../engine/contracts/oracle";
import { runs, timeout } from "../../engine/contracts/runs";
import { floatMisprint } from "../../engine/float";
import { inspect } from "./tokens";

const SLOT = "«slot»";
const atRisk = value.filter((each) => floatMisprint(each) !== undefined);
const WRAPPINGS = [
  (json: string) => json,
  (json: string) => JSON.stringify({ json }),
  (json: string) => `q=${encodeURIComponent(json)}`,
];

test("a mended body differs from the original in that one token, and valid JSON stays valid", { timeout }, () => {
  const property = fc.property(
    atRisk,
    fc.jsonValue(),
    fc.jsonValue(),
    fc.constantFrom(...WRAPPINGS),
    (entered, left, right, wrap) => {
      const float = String(Number(entered));
      const nearMisses = [`9${float.replace("-", "")}`, `${float}9`];
      const bodyWith = (number: string): string =>
        JSON.stringify({ left, v: SLOT, nearMisses, right }).replace(`"${SLOT}"`, number);
      const original = wrap(bodyWith(float));
      const numbers = [{ id: 0, entered, float, name: "v", sendExact: true }];
      const { findings, mended } = inspect(["", original], numbers, { canMend: true, isLikelySaving: () => true });
      const body = mended[1]!;
      // The random JSON, or a near miss, may hold the float or the digits themselves.
      if (findings[0]?.fate !== "mended") {
        assert.ok(findings[0]?.fate === "exact" || original.split(float).length > 4, original);
        return assert.equal(body, original);
      }
      const [before = "", after = ""] = wrap(bodyWith("SLOTSLOT")).split("SLOTSLOT");
      assert.ok(body.startsWith(before) && body.endsWith(after), body);
      const token = body.slice(before.length, body.length - after.length);
      assert.ok(isEqual(parse(token), parse(entered)), token);
      JSON.parse(bodyWith(token));
    },
  );
  fc.assert(property, runs);
});
