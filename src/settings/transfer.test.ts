import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { exportSettings, importSettings } from "./transfer";

const V1 = readFileSync(new URL("../../e2e/fixtures/settings-v1.json", import.meta.url), "utf8");
const importJson = (file) => importSettings(Buffer.from(JSON.stringify(file)));

test.each([
  ["UTF-8", Buffer.from(V1)],
  ["UTF-8 with a BOM and CRLF", Buffer.from(`\ufeff${V1.replaceAll("\n", "\r\n")}`)],
  ["UTF-16LE", Buffer.from(`\ufeff${V1}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\ufeff${V1}`, "utf16le").swap16()],
  ["UTF-16LE with no BOM", Buffer.from(V1, "utf16le")],
  ["UTF-16BE with no BOM", Buffer.from(V1, "utf16le").swap16()],
])("an export of format version 1 opens whole from %s", (_, bytes) => {
  expect(importSettings(bytes)).toEqual({ items: JSON.parse(V1) });
});

test("unknown keys survive an export and an import, and damaged values are left out", () => {
  const stored = {
    later: [1],
    defaults: "damaged",
    "site:a.test": { future: true, min: 5, fields: [{}, { selector: "#a" }] },
  };
  const items = { version: 1, defaults: {}, later: [1], "site:a.test": { future: true, fields: [{ selector: "#a" }] } };
  expect(importSettings(Buffer.from(exportSettings(stored)))).toEqual({ items });
});

test("an export with no rules opens, whatever else it holds", () => {
  expect(importSettings(Buffer.from(exportSettings({ later: 1 }))).items).toMatchObject({ version: 1, later: 1 });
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
  ["emptyFile", Buffer.from(" \n")],
  ["notText", Buffer.from(V1, "latin1")],
  ["notJson", Buffer.from(V1.slice(0, -9))],
  ["notJson", Buffer.from(`{"version":1,"defaults":{"deep":${"[".repeat(400_000)}${"]".repeat(400_000)}}}`)],
  ["fileTooLarge", Buffer.alloc(1_000_001, " ")],
])("bytes %# are refused as %s", (cause, bytes) => expect(importSettings(bytes).fault.cause).toBe(cause));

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
  expect(importSettings(Buffer.from(JSON.stringify(file))).fault).toEqual({
    cause: "badValue",
    detail: `site:a.test › fields › 1 › ${key}`,
    value: JSON.stringify(value),
  });
});
