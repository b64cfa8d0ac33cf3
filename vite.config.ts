import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { crx, type CrxPlugin, type ManifestV3Export } from "@crxjs/vite-plugin";
import { build, type Plugin, type ResolvedConfig, type Rolldown } from "vite";
import { defineConfig } from "vitest/config";
import manifest from "./manifest.json" with { type: "json" };

const target = ["chrome123", "firefox140"];

/** Alt+Shift and a letter is a page's access key in Firefox. Function keys are the same in every layout. */
const FIREFOX_KEYS: Record<string, string> = { "cycle-notation": "Ctrl+Shift+F8", "toggle-site": "Ctrl+Shift+F9" };

function firefoxManifest(): object {
  const commands = Object.entries(manifest.commands).map(([name, command]) => [
    name,
    { ...command, suggested_key: { ...command.suggested_key, default: FIREFOX_KEYS[name] } },
  ]);
  return {
    ...manifest,
    commands: Object.fromEntries(commands),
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

/** What an idle frame runs already. The lazy part imports these, so that the script holds each once. */
const IDLE_MODULES =
  /\/src\/(?:platform\/(?:dom|exclusion|channel|protocol)|number-field\/swap-triggers|text-field\/(?:entry|fields))\.ts$/;

/**
 * Replaces `load-NAME.ts` in a folder of src/ with a module whose one function holds NAME.ts and all that it imports.
 * An idle frame never calls it, and so never compiles it. With `import()` the bundler has all of it compiled at once.
 */
function lazy(folder: string, name: string, loader: string): Plugin {
  const file = resolve(import.meta.dirname, `node_modules/.cache/everydigit/load-${name}.js`);
  return {
    name: `lazy-${name}`,
    config: () => ({ resolve: { alias: { [`./load-${name}`]: file } } }),
    async buildStart(): Promise<void> {
      const [{ output }] = (await build({
        configFile: false,
        logLevel: "warn",
        build: {
          target,
          write: false,
          minify: false,
          cssMinify: true,
          lib: { entry: `src/${folder}/${name}.ts`, formats: ["es"] },
          rolldownOptions: { external: IDLE_MODULES, makeAbsoluteExternalsRelative: false },
        },
      })) as [Rolldown.RolldownOutput];
      mkdirSync(dirname(file), { recursive: true });
      const { code } = output[0];
      const imports = /^import .*$/gm;
      const body = code.replace(imports, "").replace(/^export /m, "return ");
      writeFileSync(file, `${code.match(imports)?.join("\n")}\nexport function ${loader}() {\n${body}\n}`);
    },
  };
}

/**
 * Bundles each content script into one file, which runs before the page's first script and needs no web-accessible
 * resource. CRXJS's `standaloneFiles` does that with an option that the bundler warns of.
 */
function standaloneScripts(): CrxPlugin {
  const builtName = (source: string): string => source.replace(/\.ts$/, ".js");
  let config: ResolvedConfig;
  return {
    name: "standalone-scripts",
    // CRXJS must be done with the manifest before these scripts are put in it.
    enforce: "post",
    configResolved: (resolved) => void (config = resolved),
    async generateBundle(): Promise<void> {
      for (const entry of manifest.content_scripts.flatMap(({ js }) => js)) {
        const [{ output }] = (await build({
          configFile: false,
          logLevel: "warn",
          mode: config.mode,
          resolve: { alias: config.resolve.alias },
          build: { target, write: false, lib: { entry, formats: ["iife"], name: "unused" } },
        })) as [Rolldown.RolldownOutput];
        this.emitFile({ type: "asset", fileName: builtName(entry), source: output[0].code });
      }
    },
    renderCrxManifest: (built) => ({
      ...built,
      content_scripts: manifest.content_scripts.map((script) => ({ ...script, js: script.js.map(builtName) })),
    }),
  };
}

export default defineConfig(({ mode }) => {
  if (mode === "test") return { test: { include: ["src/**/*.test.ts"] } };
  const browser = mode === "firefox" ? "firefox" : "chrome";
  const declared = browser === "firefox" ? firefoxManifest() : manifest;
  return {
    plugins: [
      lazy("content", "frame", "loadFrame"),
      lazy("page", "dispatch", "loadDispatch"),
      crx({ browser, manifest: { ...declared, content_scripts: undefined } as ManifestV3Export }),
      standaloneScripts(),
    ],
    build: { outDir: `dist/${mode}`, target, modulePreload: { polyfill: false } },
  };
});
