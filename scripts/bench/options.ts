import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { CHROMIUM_BUILD } from "../lib/launch";
import { fail } from "../lib/run.js";

const USAGE = "Usage: npm run bench -- [--rounds N] [--only REGEXP] [--build FOLDER]...";

export interface Options {
  rounds: number;
  /** Chooses the rows by their names. */
  only: RegExp;
  /** The folders of the Chromium builds to measure. */
  builds: string[];
}

export function readOptions(): Options {
  try {
    const { values } = parseArgs({
      options: {
        rounds: { type: "string", default: "9" },
        only: { type: "string", default: "" },
        build: { type: "string", multiple: true, default: [CHROMIUM_BUILD] },
      },
    });
    if (!/^[1-9]\d*$/.test(values.rounds)) {
      throw new Error(`--rounds must be a whole number from 1, not "${values.rounds}".`);
    }
    const builds = values.build.map((folder) => resolve(folder));
    const missing = builds.find((build) => !existsSync(join(build, "src/content/main.js")));
    if (missing) throw new Error(`${missing} holds no build of the extension.`);
    return { rounds: Number(values.rounds), only: new RegExp(values.only), builds };
  } catch (error) {
    return fail(`${(error as Error).message}\n${USAGE}`);
  }
}
