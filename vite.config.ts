import { defineConfig } from "vitest/config";
import manifest from "./manifest.json" with { type: "json" };
import { extension } from "./scripts/build/extension.ts";
import { firefoxManifest } from "./scripts/build/firefox-manifest.ts";
import { lazy } from "./scripts/build/lazy.ts";

export default defineConfig(({ mode }) => {
  if (mode === "test") return { test: { include: ["{src,scripts}/**/*.test.ts"] } };
  const isFirefox = mode === "firefox";
  return {
    plugins: [
      lazy({
        "src/content/main.ts": "src/content/frame.ts",
        "src/page/main.ts": "src/page/dispatch.ts",
        "src/page/keep-digits.ts": null,
      }),
      ...extension({
        browser: isFirefox ? "firefox" : "chrome",
        manifest: isFirefox ? firefoxManifest : manifest,
        registeredScripts: ["src/page/keep-digits.ts"],
      }),
    ],
    build: { outDir: `dist/${mode}`, target: ["chrome123", "firefox140"], modulePreload: { polyfill: false } },
  };
});
