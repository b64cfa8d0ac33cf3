import { expect, test } from "@playwright/test";
import { ESLint } from "eslint";
import typescript from "typescript-eslint";
import { ROOT } from "../../scripts/lib/run.js";

// The files below do not exist, so TypeScript has no types for them.
const eslint = new ESLint({ cwd: ROOT, overrideConfig: [typescript.configs.disableTypeChecked] });

async function brokenRules(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ ruleId }) => ruleId);
}

test("the lint rejects an import that goes up, or from one feature to another", async () => {
  for (const [file, code] of [
    ["src/engine/a.ts", 'import "../hint/b";'],
    ["src/text-field/a.ts", 'import "../number-field/b";'],
    ["src/number-field/page/a.ts", 'import "../../page/b";'],
    ["src/number-field/one/two/three/a.ts", 'import "../../../../long-numbers/b";'],
    ["src/hint/a.ts", 'export * from "../../src/text-field/b";'],
    ["src/hint/a.ts", 'void import("../text-field/b");'],
    ["src/unlisted/a.ts", 'import "../engine/b";'],
    ["src/content/a.ts", 'import "../unlisted/b";'],
  ]) {
    expect(await brokenRules(file, code), `${file}: ${code}`).toEqual(["local/imports-go-down"]);
  }
});

test("the lint allows an import that goes down, or stays in its folder", async () => {
  expect(await brokenRules("src/content/a.ts", 'import "../text-field/b";')).toEqual([]);
  expect(await brokenRules("src/number-field/element/a.ts", 'import "../page/b";')).toEqual([]);
});
