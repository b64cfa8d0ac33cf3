import { mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, relative, resolve } from "node:path";
import { normalizePath, type Plugin, type ResolvedConfig } from "vite";
import { type Bundle, bundleModules } from "./bundle-modules.ts";
import { wrapInFunction } from "./wrap-in-function.ts";

/** Each content script's entry, with the module that it runs only on first need, or null where it has none. */
export type LazyModules = Record<string, string | null>;

/** For `frame.ts`, the source has `load-frame.ts` beside it, which exports `loadFrame`. */
function loaderOf(root: string, module: string): { specifier: string; name: string; generated: string } {
  const file = `load-${basename(module, ".ts")}`;
  return {
    specifier: `./${file}`,
    name: file.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
    // CRXJS bundles a content script with our aliases but without our plugins, so this must be a real file.
    generated: normalizePath(resolve(root, `node_modules/.cache/everydigit/${file}.js`)),
  };
}

/**
 * Replaces `load-NAME.ts` with a module whose one function holds NAME.ts and all that only it imports.
 * An idle frame never calls that function, and so never compiles it. With `import()` all of it is compiled at once.
 */
export function lazy(scripts: LazyModules): Plugin {
  let config: ResolvedConfig;
  return {
    name: "lazy",
    config({ root = "." }) {
      const loaders = Object.values(scripts).flatMap((module) => (module ? loaderOf(root, module) : []));
      return {
        resolve: { alias: loaders.map(({ specifier, generated }) => ({ find: specifier, replacement: generated })) },
      };
    },
    configResolved: (resolved) => void (config = resolved),
    async buildStart(): Promise<void> {
      for (const entry of Object.keys(scripts)) await splitScript(config, scripts, entry);
    },
  };
}

async function splitScript(config: ResolvedConfig, scripts: LazyModules, entry: string): Promise<void> {
  const idOf = (path: string): string => normalizePath(resolve(config.root, path));
  const pathOf = (id: string): string => normalizePath(relative(config.root, id));
  function importChain({ modules }: Bundle, id: string): string {
    const chain: string[] = [];
    for (let link: string | undefined = id; link; link = modules.get(link)) chain.unshift(pathOf(link));
    return chain.join(" → ");
  }

  const module = scripts[entry];
  const loader = module ? loaderOf(config.root, module) : undefined;
  const lazyModules = Object.values(scripts).flatMap((each) => each ?? []);
  const loaders = new Set(lazyModules.map((each) => loaderOf(config.root, each).generated));
  const idle = await bundleModules(config, idOf(entry), loaders);

  for (const id of idle.modules.keys()) {
    if (lazyModules.includes(pathOf(id)) || pathOf(id).includes("node_modules/")) {
      throw new Error(`An idle frame would run code that belongs in a lazy function: ${importChain(idle, id)}`);
    }
  }
  if (module && loader && !idle.external.has(loader.generated)) {
    throw new Error(`${entry} must import "${loader.specifier}", spelled exactly so, to load ${module}.`);
  }
  const leftOut = new Set([...idle.modules.keys(), ...loaders]);
  const rest = module ? await bundleModules(config, idOf(module), leftOut) : undefined;

  // A loader was generated for one script's idle modules. Anywhere else it would bring second copies of modules along.
  const [strayLoader] = [
    ...[...idle.external].filter((id) => id !== loader?.generated),
    ...[...(rest?.external ?? [])].filter((id) => loaders.has(id)),
  ];
  if (strayLoader) {
    throw new Error(
      `${entry} reaches ${basename(strayLoader, ".js")}, which only its own script's idle code may import.`,
    );
  }
  if (!rest || !loader) return;

  // The same file under another id, as with a `?query`, is another module to the bundler.
  const fileOf = (id: string): string => id.replace(/\?.*/, "");
  const files = new Set([...idle.modules.keys()].map(fileOf));
  for (const id of rest.output[0].moduleIds) {
    if (files.has(fileOf(id))) throw new Error(`${entry} would hold a module twice: ${importChain(rest, id)}`);
    files.add(fileOf(id));
  }
  if (rest.output.length > 1) {
    throw new Error(`${module} must bundle into one file. Use no import(), and import CSS with "?inline".`);
  }
  mkdirSync(dirname(loader.generated), { recursive: true });
  writeFileSync(loader.generated, wrapInFunction(rest.output[0].code, loader.name));
}
