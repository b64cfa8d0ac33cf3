import { build, type ResolvedConfig, type Rolldown } from "vite";

export interface Bundle {
  output: Rolldown.RolldownOutput["output"];
  /** Each module that the entry reaches, with a module that imports it. Tree shaking takes none of them out. */
  modules: Map<string, string | undefined>;
  /** The modules that were imported and left out. */
  external: Set<string>;
}

/** Bundles an entry in memory as an ES module, without the modules in `leftOut`. */
export async function bundleModules(config: ResolvedConfig, entry: string, leftOut: Set<string>): Promise<Bundle> {
  const modules: Bundle["modules"] = new Map([[entry, undefined]]);
  const external = new Set<string>();
  const [{ output }] = (await build({
    configFile: false,
    logLevel: "warn",
    root: config.root,
    mode: config.mode,
    resolve: { alias: config.resolve.alias },
    plugins: [
      {
        name: "list-modules",
        buildEnd(): void {
          // The loop also visits the keys that it adds, so each module gets its shortest chain of imports.
          for (const importer of modules.keys()) {
            const { importedIds = [], dynamicallyImportedIds = [] } = this.getModuleInfo(importer) ?? {};
            for (const id of [...importedIds, ...dynamicallyImportedIds]) {
              if (leftOut.has(id)) external.add(id);
              else if (!modules.has(id)) modules.set(id, importer);
            }
          }
        },
      },
    ],
    build: {
      target: config.build.target,
      write: false,
      minify: false,
      cssMinify: true,
      lib: { entry, formats: ["es"], cssFileName: "style" },
      rolldownOptions: {
        checks: config.build.rolldownOptions.checks,
        external: (id) => leftOut.has(id),
        makeAbsoluteExternalsRelative: false,
      },
    },
  })) as [Rolldown.RolldownOutput];
  return { output, modules, external };
}
