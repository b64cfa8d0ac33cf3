import { defineConfig } from "vitest/config";
import manifest from "./manifest.json" with { type: "json" };
import { extension } from "./scripts/build/extension.ts";
import { firefoxManifest } from "./scripts/build/firefox-manifest.ts";
import { lazy } from "./scripts/build/lazy.ts";

const REGISTERED_SCRIPTS = ["ids", "all", "none"].map((asText) => `src/page/send-exact-${asText}.ts`);

export default defineConfig(({ mode }) => {
  if (mode === "test") return { test: { include: ["{src,scripts}/**/*.test.ts"] } };
  const isFirefox = mode === "firefox";
  // The lazy function is generated code, which a source map could not see through.
  const isDevelopment = mode === "development";
  const scripts = {
    "src/content/main.ts": "src/content/frame.ts",
    "src/page/main.ts": "src/page/dispatch.ts",
    ...Object.fromEntries(REGISTERED_SCRIPTS.map((script) => [script, null])),
  };
  return {
    plugins: [
      isDevelopment ? [] : lazy(scripts),
      ...extension({
        browser: isFirefox ? "firefox" : "chrome",
        manifest: isFirefox ? firefoxManifest : manifest,
        registeredScripts: REGISTERED_SCRIPTS,
      }),
    ],
    build: {
      outDir: `dist/${mode}`,
      target: ["chrome123", "firefox140"],
      modulePreload: { polyfill: false },
      rolldownOptions: {
        // The manifest names the other pages.
        input: { welcome: "src/welcome/index.html" },
        // On a slow machine Rolldown warns of the time that plugins take, though nothing is wrong.
        checks: { bundlerTimings: false },
      },
      // A browser does not load a content script's map from a file of the extension.
      ...(isDevelopment && { minify: false, sourcemap: "inline" }),
    },
  };
});
