import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { runs, timeout } from "../engine/contracts/runs";
import { RULE_KEYS } from "./rule";
import { exportSettings, importSettings } from "./transfer";

const V1 = readFileSync(new URL("../../e2e/fixtures/settings-v1.json", import.meta.url));

const anyValue = fc.oneof(fc.constantFrom(true, 2, "u64", "1.5", ",", "thousand", null), fc.jsonValue({ maxDepth: 1 }));
const rule = fc.dictionary(fc.constantFrom(...RULE_KEYS, "selector", "__proto__"), anyValue, { maxKeys: 2 });
const item = fc.oneof(rule, fc.record({ fields: fc.array(rule, { maxLength: 2 }) }), anyValue);
const key = fc.oneof(
  fc.constantFrom("defaults", "site:a.test", "__proto__"),
  fc.string().map((host) => `site:${host}`),
);
const wellFormed = fc
  .dictionary(key, item, { maxKeys: 3 })
  .map((items) => Buffer.from(JSON.stringify({ version: 1, ...items })));
const corrupted = fc
  .tuple(fc.nat(V1.length), fc.nat(8), fc.uint8Array({ maxLength: 4 }))
  .map(([at, cut, inserted]) => Buffer.concat([V1.subarray(0, at), inserted, V1.subarray(at + cut)]));

test("no file makes the import throw, and what it accepts can be exported and imported again", { timeout }, () => {
  fc.assert(
    fc.property(fc.oneof(wellFormed, corrupted, fc.uint8Array()), (bytes) => {
      const { items, fault } = importSettings(bytes);
      if (fault) return void expect(fault.cause).toBeTypeOf("string");
      expect(JSON.parse(exportSettings(importSettings(Buffer.from(exportSettings(items))).items))).toEqual(
        JSON.parse(exportSettings(items)),
      );
    }),
    runs,
  );
});
