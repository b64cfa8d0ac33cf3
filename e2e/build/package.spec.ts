import { execSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import { expect, test } from "@playwright/test";
import { unzipSync } from "fflate";
import { launchChromium } from "../../scripts/lib/launch";
import { ROOT } from "../../scripts/lib/run.js";
import { playExamples } from "../../scripts/try-it/play";
import { serveTryIt } from "../../scripts/try-it/site";

const zipPath = (browser) => join(ROOT, "dist", `everydigit-${browser}.zip`);
const shell = (command, env) =>
  execSync(command, { cwd: ROOT, env: { ...process.env, ...env }, encoding: "utf8", stdio: "pipe" });
const zipsIn = (root) =>
  ["chromium", "firefox"].map((browser) => readFileSync(join(root, "dist", `everydigit-${browser}.zip`)));

function unpack(zip, folder) {
  for (const [name, bytes] of Object.entries(unzipSync(zip))) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
}

let zips;
test.beforeAll(() => {
  shell("npx tsx scripts/package.ts", { TZ: "UTC" });
  zips = zipsIn(ROOT);
});

test("the source zip alone, with no git and in another time zone, gives the same zips and no warning", () => {
  const folder = mkdtempSync(join(tmpdir(), "everydigit-source-"));
  try {
    unpack(readFileSync(zipPath("source")), folder);
    // The installed packages stand in for `npm ci`. A lock that is newer than they are would have them installed again.
    utimesSync(join(folder, "package-lock.json"), 0, 0);
    symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");
    // Node warns where both variables for colour are set, as under Playwright they can be.
    const env = { ...process.env, TZ: "Asia/Kolkata", NO_COLOR: undefined };
    const { status, stderr } = spawnSync("npm run --silent package", {
      cwd: folder,
      env,
      encoding: "utf8",
      shell: true,
    });
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(zipsIn(folder).map((zip, index) => zip.equals(zips[index]))).toEqual([true, true]);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test("a release has none of the logging for development", () => {
  for (const files of zips.map((zip) => unzipSync(zip))) {
    const scripts = ["src/page/main.js", "src/content/main.js"].map((name) => Buffer.from(files[name]).toString());
    expect(
      scripts.join().match(/`EveryDigit \$\{|failed to \$\{|sourceMappingURL|judged \$\{|field native:/g),
    ).toBeNull();
  }
});

test("no default shortcut types a character on a Mac, or is a page's access key in Firefox", () => {
  const [chromium, firefox] = zips.map((zip) => {
    const { commands } = JSON.parse(Buffer.from(unzipSync(zip)["manifest.json"]));
    expect(Object.keys(commands)).toEqual(["cycle-notation", "toggle-site"]);
    return Object.values(commands).map(({ suggested_key: keys }) => ({ mac: keys.default, ...keys }));
  });
  const taken = [...chromium.map(({ mac }) => mac), ...firefox.flatMap(Object.values)];
  expect(taken.filter((keys) => keys.includes("Alt"))).toEqual([]);
});

test("each zip has its licences, the least permissions, and nothing that a page can load", () => {
  for (const files of zips.map((zip) => unzipSync(zip))) {
    const text = (name) => Buffer.from(files[name]).toString();
    const manifest = JSON.parse(text("manifest.json"));
    expect(manifest.permissions).toEqual(["storage", "scripting", "activeTab"]);
    expect(manifest).not.toHaveProperty("web_accessible_resources");
    expect(text("LICENSE")).toContain("MIT License");
    for (const name of ["decimal.js", "webextension-polyfill", "@floating-ui/dom", "@floating-ui/core"]) {
      expect(text("THIRD-PARTY-NOTICES.txt")).toContain(`\n${name} (`);
    }
    expect(text("THIRD-PARTY-NOTICES.txt")).toContain("Mozilla Public License Version 2.0");
    expect(Object.keys(files).filter((name) => /off-\d+.*png$/.test(name))).toHaveLength(2);
  }
});

test("the script that the background registers is in each zip, and not in its manifest", () => {
  for (const files of zips.map((zip) => unzipSync(zip))) {
    const { content_scripts: scripts } = JSON.parse(Buffer.from(files["manifest.json"]));
    expect(scripts.flatMap(({ js }) => js)).toEqual(["src/page/main.js", "src/content/main.js"]);
    // A classic script has no `import` or `export`, which would be a syntax error here.
    expect(() => new Script(Buffer.from(files["src/page/send-exact-ids.js"]).toString())).not.toThrow();
  }
});

test("web-ext finds no error in the Firefox zip", () => {
  expect(
    JSON.parse(
      shell(`npx web-ext lint --output json --source-dir "${zipPath("firefox")}"`, { NO_UPDATE_NOTIFIER: "1" }),
    ).errors,
  ).toEqual([]);
});

test("the Chromium zip, unpacked, gets the try-it page's examples right", async () => {
  const extension = test.info().outputPath("unpacked");
  unpack(zips[0], extension);
  const site = await serveTryIt();
  const { context } = await launchChromium({ extension });
  try {
    const page = await context.newPage();
    await page.goto(site.origin);
    expect((await playExamples(page)).map(({ received }) => received)).toMatchObject([
      { native: "1.23456", EveryDigit: "1234.56" },
      { EveryDigit: "23.22" },
      { EveryDigit: "187.96" },
      { native: "125", EveryDigit: "12.5" },
      { EveryDigit: "2 · 12.90 · 3 · 4.50 · 6 · 7.25" },
      { EveryDigit: "18446744073709551615" },
      { EveryDigit: "1.122656452787798155" },
      { saved: '{"id":1234567890123456789}' },
      {
        "shown at first": "7234567890123457000 7234567890123457000 7234567890123457000",
        "shown with every digit": "7234567890123456701 7234567890123456702 7234567890123456703",
        "left on the server": '[{"id":7234567890123456701}, {"id":7234567890123456703}]',
      },
    ]);
  } finally {
    await context.close();
    site.close();
  }
});
