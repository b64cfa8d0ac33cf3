import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { Linter } from "eslint";
import { CHROMIUM_BUILD } from "../../scripts/lib/launch";

test("the script in the page's world names no global that a page could replace", () => {
  const code = readFileSync(join(CHROMIUM_BUILD, "src/page/main.js"), "utf8");
  const linter = new Linter();
  linter.verify(code, { languageOptions: { sourceType: "script" } });
  const { globalScope } = linter.getSourceCode().scopeManager;
  const used = [
    ...globalScope.through.map(({ identifier }) => identifier.name),
    ...globalScope.variables.filter(({ references }) => references.length > 0).map(({ name }) => name),
  ];
  expect([...new Set(used)].filter((name) => name !== "NaN").sort()).toEqual([
    "document",
    "globalThis",
    "location",
    "window",
  ]);
});
