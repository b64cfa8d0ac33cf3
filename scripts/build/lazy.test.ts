import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { runInNewContext } from "node:vm";
import { build } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { lazy } from "./lazy.ts";

const MAIN = `import { count } from "./counter";
  import { loadFrame } from "./load-frame";
  globalThis.count = count;
  globalThis.load = loadFrame;`;
const FRAME = `import "heavy";
  export { count as countInFrame } from "./counter";
  log.push("frame");
  export const text = \`
import nothing from "a string";
export nothing\`;`;
const PROJECT = {
  "src/main.ts": MAIN,
  "src/frame.ts": FRAME,
  "src/load-frame.ts": 'import * as frame from "./frame"; export const loadFrame = () => frame;',
  "src/counter.ts": 'log.push("counter"); let last = 0; export const count = () => ++last;',
  "src/other.ts": 'log.push("other");',
  "node_modules/heavy/index.js": 'log.push("heavy");',
};

/** Builds the small project above with these files changed, and returns its script. */
async function buildWith(changes = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "everydigit-lazy-")));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, text] of Object.entries({ ...PROJECT, ...changes })) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  const [{ output }] = await build({
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [lazy({ "src/main.ts": "src/frame.ts", "src/other.ts": null })],
    build: { write: false, lib: { entry: "src/main.ts", formats: ["iife"], name: "script" } },
  });
  return output[0].code;
}

test("the lazy module and its packages run only when the loader is called", async () => {
  const scope = { log: [] };
  runInNewContext(await buildWith(), scope);
  expect(scope.log).toEqual(["counter"]);
  scope.load();
  expect(scope.log).toEqual(["counter", "heavy", "frame"]);
});

test("the idle and the lazy code share one copy of a module", async () => {
  const scope = { log: [] };
  runInNewContext(await buildWith(), scope);
  expect([scope.count(), scope.load().countInFrame(), scope.count()]).toEqual([1, 2, 3]);
});

test("a string that looks like an import or an export stays as it is", async () => {
  const scope = { log: [] };
  runInNewContext(await buildWith(), scope);
  expect(scope.load().text).toBe('\nimport nothing from "a string";\nexport nothing');
});

test.each([
  [
    "idle code imports a package",
    { "src/counter.ts": `import "heavy"; ${PROJECT["src/counter.ts"]}` },
    "src/main.ts → src/counter.ts → node_modules/heavy/index.js",
  ],
  [
    "a script with no lazy module imports a package",
    { "src/other.ts": 'import "heavy";' },
    "src/other.ts → node_modules/heavy/index.js",
  ],
  ["idle code imports the lazy module", { "src/main.ts": `import "./frame"; ${MAIN}` }, "src/main.ts → src/frame.ts"],
  [
    "the loader is imported by a path that is not replaced",
    { "src/main.ts": MAIN.replace("./load-frame", "../src/load-frame") },
    "src/main.ts → src/load-frame.ts → src/frame.ts",
  ],
  ["the loader is not imported", { "src/main.ts": "log.push(1);" }, 'must import "./load-frame"'],
  ["another script imports the loader", { "src/other.ts": MAIN }, "src/other.ts reaches load-frame"],
  ["the lazy code imports the loader", { "src/frame.ts": `import "./load-frame"; ${FRAME}` }, "reaches load-frame"],
  ["a module is bundled twice", { "src/frame.ts": `import "./counter.ts?copy"; ${FRAME}` }, "a module twice"],
  ["the lazy code has an import()", { "src/frame.ts": `import("./other"); ${FRAME}` }, "must bundle into one file"],
  ["the lazy code has a top-level await", { "src/frame.ts": `await log; ${FRAME}` }, "cannot be moved into loadFrame"],
  [
    "the lazy module exports all of an idle one",
    { "src/frame.ts": `export * from "./counter"; ${FRAME}` },
    "cannot be moved into loadFrame",
  ],
  ["the lazy module exports nothing", { "src/frame.ts": "log.push(1);" }, "would return nothing"],
])("the build fails where %s", async (_, changes, message) => {
  await expect(buildWith(changes)).rejects.toThrow(message);
});
