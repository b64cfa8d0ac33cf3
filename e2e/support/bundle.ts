import { fileURLToPath } from "node:url";
import { build, type Rolldown } from "vite";

/** A script with its imports, as one text that a page can load. */
export async function bundle(url: URL): Promise<string> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: "error",
    define: { "process.env.NODE_ENV": '"production"', "process.env": "{}" },
    build: { write: false, minify: false, lib: { entry: fileURLToPath(url), formats: ["iife"], name: "app" } },
  })) as [Rolldown.RolldownOutput];
  return output[0].code;
}
