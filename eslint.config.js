import { dirname, relative, resolve, sep } from "node:path";
import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const TESTS = ["src/**/*.test.ts", "src/**/contracts/**"];

/** All that runs in the page's own world. A test checks the built script for what this list misses. */
const IN_PAGES_WORLD = [
  "src/**/page/**/*.ts",
  "src/long-numbers/{group-by,scan/{as-sent,id-keys,json-*,quote-tracker,scanner,significant-digits}}.ts",
  "src/number-field/{protocol,widen-selector}.ts",
  "src/engine/{float,limits,value}.ts",
  "src/platform/{autofill,channel,debug,dom-classes,faults,lifetime,opt-out,patch,protocol}.ts",
];
/** No script can replace or redeclare these. */
const UNFORGEABLE = ["window", "document", "location", "undefined", "NaN", "Infinity"];

/** A folder of `src/` may import its own files and the rows below its own. So no feature imports another. */
const LAYERS = [
  ["content", "page", "background", "options", "popup", "welcome"],
  ["number-field", "text-field", "long-numbers", "fill", "settings-form"],
  ["hint"],
  ["fields"],
  ["settings"],
  ["engine"],
  ["platform"],
];

const folderOf = (path) => relative(resolve(import.meta.dirname, "src"), path).split(sep)[0];
const layerOf = (folder) => LAYERS.findIndex((row) => row.includes(folder));

/** It resolves each path, since a pattern cannot tell a feature's own `page/` folder from `src/page/`. */
const importsGoDown = {
  create: (context) => ({
    "ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration"({ source }) {
      if (!source?.value?.startsWith(".")) return;
      const from = folderOf(context.filename);
      const to = folderOf(resolve(dirname(context.filename), source.value));
      // Files outside src/, such as the icons, are in no layer.
      if (to === from || to === ".." || (layerOf(from) >= 0 && layerOf(to) > layerOf(from))) return;
      context.report({
        node: source,
        message: `src/${from} may not import src/${to}: see LAYERS in eslint.config.js.`,
      });
    },
  }),
};

export default defineConfig(
  globalIgnores(["dist", "test-results"]),
  js.configs.recommended,
  { files: ["**/*.ts"], extends: [typescript.configs.recommended] },
  {
    files: ["**/*.js", "e2e/**/*.ts"],
    // Parts of these scripts run in a page or in the extension.
    languageOptions: { globals: { ...globals.node, ...globals.browser, ...globals.webextensions } },
    // Playwright wants a fixture's first parameter destructured, even where it is empty.
    rules: { "no-empty-pattern": ["error", { allowObjectPatternsAsParameters: true }] },
  },
  {
    files: ["src/**/*.ts"],
    ignores: TESTS,
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { "imports-go-down": importsGoDown } } },
    rules: {
      "local/imports-go-down": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "no-eval": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property })),
      ],
      "no-restricted-globals": ["error", "fetch", "XMLHttpRequest", "WebSocket"],
    },
  },
  {
    files: ["src/engine/**/*.ts", "src/number-field/edit/*.ts"],
    ignores: TESTS,
    rules: { "no-restricted-globals": ["error", "fetch", "window", "document", "navigator", "browser", "chrome"] },
  },
  {
    files: ["src/**/page/**/*.ts", "src/platform/{channel,faults,patch}.ts"],
    rules: { "@typescript-eslint/unbound-method": "off" },
  },
  {
    files: IN_PAGES_WORLD,
    ignores: TESTS,
    rules: {
      "no-restricted-globals": [
        "error",
        ...Object.keys({ ...globals.builtin, ...globals.browser })
          .filter((name) => !UNFORGEABLE.includes(name))
          .map((name) => ({
            name,
            message: "The page may have its own. Import it from platform/built-ins or dom-classes.",
          })),
      ],
    },
  },
  { rules: { curly: ["error", "multi-line"] } },
);
