import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { runs, timeout } from "../engine/contracts/runs";
import { RULE_KEYS } from "./rule";
import { exportSettings, importSettings } from "./transfer";

const V1 = readFileSync(new URL("../../e2e/fixtures/settings-v1.json", import.meta.url), "utf8");

const anyValue = fc.oneof(fc.constantFrom(true, 2, "u64", "1.5", ",", "thousand", null), fc.jsonValue({ maxDepth: 1 }));
const rule = fc.dictionary(fc.constantFrom(...RULE_KEYS, "selector", "__proto__"), anyValue, { maxKeys: 2 });
const item = fc.oneof(rule, fc.record({ fields: fc.array(rule, { maxLength: 2 }) }), anyValue);
const key = fc.oneof(
  fc.constantFrom("defaults", "site:a.test", "__proto__"),
  fc.string().map((host) => `site:${host}`),
);
const wellFormed = fc.dictionary(key, item, { maxKeys: 3 }).map((items) => JSON.stringify({ version: 1, ...items }));
const corrupted = fc
  .tuple(fc.nat(V1.length), fc.nat(8), fc.string({ unit: "binary", maxLength: 4 }))
  .map(([at, cut, inserted]) => V1.slice(0, at) + inserted + V1.slice(at + cut));

test("no file makes the import throw, and what it accepts can be exported and imported again", { timeout }, () => {
  fc.assert(
    fc.property(fc.oneof(wellFormed, corrupted, fc.string({ unit: "binary" })), (text) => {
      const { items, fault } = importSettings(text);
      if (fault) return void expect(fault.cause).toBeTypeOf("string");
      expect(JSON.parse(exportSettings(importSettings(exportSettings(items)).items))).toEqual(
        JSON.parse(exportSettings(items)),
      );
    }),
    runs,
  );
});
