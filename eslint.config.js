import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const TESTS = ["src/**/*.test.ts", "src/**/contracts/**"];

/** A folder of `src/` may import its own files and the rows below its own. So no feature imports another. */
const LAYERS = [
  ["content", "page", "background", "options", "popup"],
  ["number-field", "text-field", "long-numbers", "settings-form"],
  ["hint"],
  ["settings"],
  ["engine", "platform"],
];

const boundaries = LAYERS.flatMap((row, index) =>
  row.map((folder) => {
    const barred = LAYERS.slice(0, index + 1)
      .flat()
      .filter((other) => other !== folder);
    // A feature has a `page/` folder of its own, so only a path that climbs to `src/` counts.
    return [0, 1, 2].map((depth) => ({
      files: [`src/${folder}/${"*/".repeat(depth)}*.ts`],
      ignores: TESTS,
      rules: {
        "no-restricted-imports": [
          "error",
          {
            patterns: [
              {
                regex: `^(?:\\.\\./){${depth + 1}}(?:${barred.join("|")})(?:/|$)`,
                message: `src/${folder} may import only the rows below it in docs/architecture.md.`,
              },
            ],
          },
        ],
      },
    }));
  }),
);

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
    rules: {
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
    files: ["src/**/page/**/*.ts", "src/platform/{channel,patch}.ts"],
    rules: { "@typescript-eslint/unbound-method": "off" },
  },
  // The facade wraps these, and calls them only for the page.
  { files: ["src/long-numbers/page/**/*.ts"], rules: { "no-restricted-globals": "off" } },
  boundaries,
  { rules: { curly: ["error", "multi-line"] } },
);
