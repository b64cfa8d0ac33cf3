// Zips each build, with the licences, to the same bytes on every run.
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { zipSync } from "fflate";
import { ROOT } from "./lib/run.js";

/** A zip holds local time, so this is the same entry in every time zone. */
const TIMESTAMP = new Date(2020, 0, 1);

const readJson = (...path) => JSON.parse(readFileSync(join(ROOT, ...path), "utf8"));

/** The licence of each package that is not just for development, and so is bundled. */
function notices() {
  const bundled = Object.entries(readJson("package-lock.json").packages).filter(([path, { dev }]) => path && !dev);
  const sections = bundled.map(([path]) => {
    const { name, version, license } = readJson(path, "package.json");
    const file = readdirSync(join(ROOT, path)).find((each) => /^licen[cs]e/i.test(each));
    const source = `Source: the npm package ${name}, version ${version}, unchanged.`;
    return `${name} (${license})\n${source}\n\n${readFileSync(join(ROOT, path, file), "utf8").trim()}\n`;
  });
  return ["EveryDigit bundles these libraries.\n", ...sections].join(`\n${"-".repeat(72)}\n\n`);
}

const NOTICES = Buffer.from(notices());
for (const browser of ["chromium", "firefox"]) {
  const build = join(ROOT, "dist", browser);
  const built = readdirSync(build, { recursive: true }).filter((path) => statSync(join(build, path)).isFile());
  const files = [
    ...built.map((path) => [path.replaceAll(sep, "/"), readFileSync(join(build, path))]),
    ["LICENSE", readFileSync(join(ROOT, "LICENSE"))],
    ["THIRD-PARTY-NOTICES.txt", NOTICES],
  ].sort(([a], [b]) => (a < b ? -1 : 1));
  const zip = zipSync(Object.fromEntries(files), { level: 9, mtime: TIMESTAMP });
  writeFileSync(join(ROOT, "dist", `everydigit-${browser}.zip`), zip);
  console.log(`dist/everydigit-${browser}.zip: ${files.length} files, ${Math.round(zip.length / 1024)} KB`);
}
