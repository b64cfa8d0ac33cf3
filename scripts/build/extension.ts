import { crx, type CrxPlugin, type ManifestV3Export } from "@crxjs/vite-plugin";
import type { Plugin, PluginOption } from "vite";

interface Options {
  browser: "chrome" | "firefox";
  manifest: { content_scripts: { js: string[]; matches: string[] }[] };
  /** Content scripts that the background registers at run time, so that the built manifest must not list them. */
  registeredScripts: string[];
}

/** Builds the extension with CRXJS. Each content script becomes one file, which runs before the page's first script. */
export function extension({ browser, manifest, registeredScripts }: Options): PluginOption[] {
  // CRXJS's own way to build a script outside the manifest, a `?script` import, would make it web-accessible.
  const scripts = [...manifest.content_scripts, { js: registeredScripts, matches: [] }];
  const unlistRegisteredScripts: CrxPlugin = {
    name: "unlist-registered-scripts",
    renderCrxManifest: (built) => ({ ...built, content_scripts: built.content_scripts?.slice(0, -1) }),
  };
  return [
    ...crx({
      browser,
      manifest: { ...manifest, content_scripts: scripts } as ManifestV3Export,
      contentScripts: { standaloneFiles: scripts.flatMap(({ js }) => js) },
    }),
    unlistRegisteredScripts,
    escapeToAscii(),
    silenceKnownWarning(),
  ];
}

/**
 * A script with one character past Latin-1 is held in two bytes for each, in every page's process, and is slower to load.
 * CRXJS does not pass Rolldown's `charset` on to the content scripts. Their raw templates only make patterns, where
 * an escape means the same.
 */
function escapeToAscii(): Plugin {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return {
    name: "escape-to-ascii",
    enforce: "post",
    generateBundle(_, bundle): void {
      for (const file of Object.values(bundle)) {
        if (file.type === "asset" && file.fileName.endsWith(".js")) {
          file.source = String(file.source).replace(/[\u0080-\uffff]/g, escaped);
        }
      }
    },
  };
}

/** CRXJS passes Rolldown a redundant option. Rolldown warns of it straight on the console, where no hook sees it. */
function silenceKnownWarning(): Plugin {
  const known = /inlineDynamicImports.* option is ignored because .*codeSplitting: false/;
  const { warn } = console;
  return {
    name: "silence-known-warning",
    renderStart(): void {
      console.warn = (...parts: unknown[]) => void (known.test(String(parts[0])) || warn(...parts));
    },
    closeBundle: () => void (console.warn = warn),
  };
}
