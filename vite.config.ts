import { crx, type ManifestV3Export } from "@crxjs/vite-plugin";
import { defineConfig } from "vitest/config";
import manifest from "./manifest.json" with { type: "json" };

function firefoxManifest(): object {
  return {
    ...manifest,
    minimum_chrome_version: undefined,
    background: { scripts: [manifest.background.service_worker], type: "module" },
    browser_specific_settings: {
      gecko: {
        id: "{7c1f5a0e-3b64-4d2a-9e58-e7d161700001}",
        strict_min_version: "140.0",
        data_collection_permissions: { required: ["none"] },
      },
      gecko_android: { strict_min_version: "142.0" },
    },
  };
}

export default defineConfig(({ mode }) => {
  if (mode === "test") return { test: { include: ["src/**/*.test.ts"] } };
  const browser = mode === "firefox" ? "firefox" : "chrome";
  return {
    plugins: [
      crx({
        browser,
        manifest: (browser === "firefox" ? firefoxManifest() : manifest) as ManifestV3Export,
        // Standalone scripts run before the page's first script, and need no web-accessible resource.
        contentScripts: { standaloneFiles: manifest.content_scripts.flatMap(({ js }) => js) },
      }),
    ],
    build: { outDir: `dist/${mode}`, target: ["chrome123", "firefox140"], modulePreload: { polyfill: false } },
  };
});
