import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const API = ["../browser", "webextension-polyfill"];
const SURFACE = ["../settings/", "../number/", "../say", "../ui/", ...API];
const TESTS = ["src/**/*.test.ts", "src/*/contracts/**"];

const PROTOCOL = ["../page/protocol", "../page/channel"];

/** What each folder of `src/` may import, besides its own files. A folder names only those above it, so there is no cycle. */
const MAY_IMPORT = {
  number: ["decimal.js", "../(exact|fault|integers|limits|options|read|value)$"],
  settings: ["../number/", ...API],
  hint: ["@floating-ui/dom"],
  page: [],
  "page/requests": ["../channel", "../patch", "../protocol"],
  edit: ["../number/"],
  advice: ["../edit/state", "../number/", "../hint/", "../say", "../swallow"],
  look: ["../page/protocol"],
  field: ["../look/", "../advice/wording", "../edit/", "../number/", ...PROTOCOL, "../exclusion"],
  input: [
    "../field/",
    "../look/",
    "../advice/",
    "../edit/",
    "../number/",
    "../hint/",
    ...PROTOCOL,
    "../say",
    "../swallow",
  ],
  sending: ["../advice/", "../number/", ...PROTOCOL],
  watch: ["../advice/", "../number/", ...PROTOCOL, "../exclusion", "../say"],
  content: [
    ...["../watch/", "../sending/", "../input/", "../field/eligible", "../advice/", "../settings/"],
    ...["../page/protocol", "../page/lifetime", "../exclusion", ...API],
  ],
  ui: [...SURFACE, "../advice/wording"],
  options: [...SURFACE, "../input/", "../advice/", ...PROTOCOL],
  popup: SURFACE,
  background: ["../settings/", "../../icons/", "../say", ...API],
};
/** These are handed a rule, and may import its type. */
const RULED = ["field", "input", "sending", "watch"];

const boundaries = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const others = (names) =>
    `^(?!${["./", "../is-firefox", ...names].map((name) => name.replaceAll(".", "\\.")).join("|")})`;
  const message = `src/${folder} may import only ${["its own files", ...allowed].join(", ")}.`;
  const patterns = RULED.includes(folder)
    ? [
        { regex: others([...allowed, "../settings/rule"]), message },
        {
          regex: "/settings/",
          allowTypeImports: true,
          message: `src/${folder} may import only the rule's type from src/settings.`,
        },
      ]
    : [{ regex: others(allowed), message }];
  return {
    files: [`src/${folder}/**/*.ts`],
    ignores: TESTS,
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
  };
});

export default defineConfig(
  globalIgnores(["dist", "test-results"]),
  js.configs.recommended,
  { files: ["**/*.ts"], extends: [typescript.configs.recommended] },
  {
    files: ["**/*.js"],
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
    files: ["src/number/**/*.ts", "src/edit/*.ts"],
    ignores: TESTS,
    rules: { "no-restricted-globals": ["error", "fetch", "window", "document", "navigator", "browser", "chrome"] },
  },
  { files: ["src/page/**/*.ts"], rules: { "@typescript-eslint/unbound-method": "off" } },
  // The facade wraps these, and calls them only for the page.
  { files: ["src/page/requests/*.ts"], rules: { "no-restricted-globals": "off" } },
  boundaries,
  { rules: { curly: ["error", "multi-line"] } },
);
