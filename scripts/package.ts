// Zips each build with the licences, and the source that addons.mozilla.org asks for.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./lib/run.js";
import { filesIn, zip, type ZipEntry } from "./lib/zip";

/** Named one by one, so that it needs no git and takes no stray file from the checkout. */
const SOURCE_FOLDERS = ["_locales", "docs", "e2e", "icons", "scripts", "src"];
const SOURCE_FILES = [
  ".gitattributes",
  ".gitignore",
  "CHANGELOG.md",
  "CONTRIBUTING.md",
  "LICENSE",
  "README.md",
  "eslint.config.js",
  "manifest.json",
  "package-lock.json",
  "package.json",
  "tsconfig.json",
  "tsconfig.scripts.json",
  "vite.config.ts",
];

interface PackageJson {
  name: string;
  version: string;
  license: string;
  engines: { node: string };
}

const rootFile = (name: string): ZipEntry => [name, readFileSync(join(ROOT, name))];
const readJson = <T>(...path: string[]): T => JSON.parse(readFileSync(join(ROOT, ...path), "utf8"));

/** The licence of each package that is not just for development, and so is bundled. */
function notices(): string {
  const { packages } = readJson<{ packages: Record<string, { dev?: boolean }> }>("package-lock.json");
  const bundled = Object.entries(packages).filter(([path, { dev }]) => path && !dev);
  const sections = bundled.map(([path]) => {
    const { name, version, license } = readJson<PackageJson>(path, "package.json");
    const file = readdirSync(join(ROOT, path)).find((each) => /^licen[cs]e/i.test(each));
    if (!file) throw new Error(`${name} has no licence file to put in the notices.`);
    const source = `Source: the npm package ${name}, version ${version}, unchanged.`;
    return `${name} (${license})\n${source}\n\n${readFileSync(join(ROOT, path, file), "utf8").trim()}\n`;
  });
  return ["EveryDigit bundles these libraries.\n", ...sections].join(`\n${"-".repeat(72)}\n\n`);
}

function buildInstructions(): string {
  return `To build EveryDigit on Linux, macOS or Windows, with Node ${readJson<PackageJson>("package.json").engines.node} and its npm:

  npm ci
  npm run package

The add-on is then dist/everydigit-firefox.zip, and unpacked in dist/firefox.
`;
}

function write(name: string, files: ZipEntry[]): void {
  const bytes = zip(files);
  writeFileSync(join(ROOT, "dist", `everydigit-${name}.zip`), bytes);
  console.log(`dist/everydigit-${name}.zip: ${files.length} files, ${Math.round(bytes.length / 1024)} KB`);
}

const licences: ZipEntry[] = [rootFile("LICENSE"), ["THIRD-PARTY-NOTICES.txt", Buffer.from(notices())]];
for (const browser of ["chromium", "firefox"]) write(browser, [...filesIn(join(ROOT, "dist", browser)), ...licences]);
write("source", [
  ["BUILD.txt", Buffer.from(buildInstructions())],
  ...SOURCE_FILES.map(rootFile),
  ...SOURCE_FOLDERS.flatMap((folder) =>
    filesIn(join(ROOT, folder)).map(([path, bytes]): ZipEntry => [`${folder}/${path}`, bytes]),
  ),
]);
