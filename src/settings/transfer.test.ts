import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { exportSettings, importSettings } from "./transfer";

const V1 = readFileSync(new URL("../../e2e/fixtures/settings-v1.json", import.meta.url), "utf8");
const importJson = (file) => importSettings(JSON.stringify(file));

test("an export of format version 1 opens whole, with either kind of line end", () => {
  for (const text of [V1, V1.replaceAll("\n", "\r\n")]) expect(importSettings(text)).toEqual({ items: JSON.parse(V1) });
});

test("unknown keys survive an export and an import, and damaged values are left out", () => {
  const stored = {
    later: [1],
    defaults: "damaged",
    "site:a.test": { future: true, min: 5, fields: [{}, { selector: "#a" }] },
  };
  const items = { version: 1, defaults: {}, later: [1], "site:a.test": { future: true, fields: [{ selector: "#a" }] } };
  expect(importSettings(exportSettings(stored))).toEqual({ items });
});

test("an export with no rules opens, whatever else it holds", () => {
  expect(importSettings(exportSettings({ later: 1 })).items).toMatchObject({ version: 1, later: 1 });
});

test("a host is stored as the browser normalises it", () => {
  expect(importJson({ version: 1, "site:Example.COM": {} })).toEqual({ items: { version: 1, "site:example.com": {} } });
});

test.each([
  [[], { cause: "notSettings" }],
  [{ version: "1" }, { cause: "badValue", detail: "version", value: '"1"' }],
  [{ version: 1, name: "another program's file" }, { cause: "notSettings" }],
  [{ version: 2 }, { cause: "newerVersion", detail: "2" }],
  [
    { version: 1, defaults: { max: 5 } },
    { cause: "badValue", detail: "defaults › max", value: "5" },
  ],
  [
    { version: 1, "site:a.test": { fields: [{}] } },
    { cause: "badValue", detail: "site:a.test › fields › 1 › selector", value: "null" },
  ],
  [
    { version: 1, "site:a b": {} },
    { cause: "badSite", detail: "a b" },
  ],
  [
    { version: 1, "site:a.test": {}, "site:A.test": {} },
    { cause: "doubledSite", detail: "A.test" },
  ],
  [
    { version: 1, defaults: { max: "9".repeat(9000) } },
    { cause: "itemOverQuota", detail: "defaults" },
  ],
  [
    { version: 1, ...Object.fromEntries(Array.from({ length: 512 }, (_, index) => [`site:s${index}`, {}])) },
    { cause: "overQuota" },
  ],
])("file %# is refused with its cause", (file, fault) => expect(importJson(file)).toEqual({ fault }));

test.each([
  ["emptyFile", " \n"],
  ["notJson", V1.slice(0, -9)],
  ["notJson", `{"version":1,"defaults":{"deep":${"[".repeat(400_000)}${"]".repeat(400_000)}}}`],
])("text %# is refused as %s", (cause, text) => expect(importSettings(text).fault.cause).toBe(cause));

test.each([
  ["significantDigits", 0],
  ["significantDigits", 1001],
  ["rounding", "nearest"],
  ["scientificFrom", 101],
  ["padDecimals", "yes"],
  ["shiftStep", "0"],
  ["ctrlStep", 5],
  ["unit", "bananas"],
  ["label", 5],
])("an import refuses %s: %j by name", (key, value) => {
  const file = { version: 1, "site:a.test": { fields: [{ selector: "#a", [key]: value }] } };
  expect(importSettings(JSON.stringify(file)).fault).toEqual({
    cause: "badValue",
    detail: `site:a.test › fields › 1 › ${key}`,
    value: JSON.stringify(value),
  });
});
