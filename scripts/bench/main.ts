import { existsSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { Browsers } from "./browsers";
import { readOptions } from "./options";
import { servePages } from "./pages";
import { reportRow } from "./report";
import { FIELD_ROWS } from "./rows/fields";
import { FILL_ROWS } from "./rows/fill";
import { IDLE_ROWS } from "./rows/idle";
import { SEND_EXACT_ROWS } from "./rows/send-exact";
import { PASTE_ROWS } from "./rows/pastes";
import { REQUEST_ROWS } from "./rows/requests";
import { ROUNDED_ID_ROWS } from "./rows/rounded-ids";
import { TYPING_ROWS } from "./rows/typing";

const ROWS = [
  IDLE_ROWS,
  TYPING_ROWS,
  FIELD_ROWS,
  FILL_ROWS,
  REQUEST_ROWS,
  PASTE_ROWS,
  SEND_EXACT_ROWS,
  ROUNDED_ID_ROWS,
].flat();
const SCRIPTS = ["src/page/main.js", "src/content/main.js", "src/page/send-exact-ids.js"];

const kilobytes = ({ length }: Buffer): string => `${(length / 1024).toFixed(1)} KB`;

function printSizes(build: string): void {
  for (const script of SCRIPTS.filter((path) => existsSync(join(build, path)))) {
    const bytes = readFileSync(join(build, script));
    console.log(`  ${script}: ${kilobytes(bytes)}, ${kilobytes(gzipSync(bytes))} gzipped`);
  }
}

const { rounds, only, builds } = readOptions();
builds.forEach((build, index) => {
  console.log(`Build ${index + 1}: ${build}`);
  printSizes(build);
});
const site = await servePages();
const browsers = builds.map((build) => new Browsers(build, site.origin));
try {
  console.log(`Chromium ${await browsers[0]?.version()}, ${cpus().length} × ${cpus()[0]?.model}`);
  console.log(
    `Median (quartiles) of ${rounds} rounds. Ratios are of main-thread CPU, with the two sides taking turns.\n`,
  );
  for (const row of ROWS.filter(({ name }) => only.test(name))) console.log(await reportRow(browsers, row, rounds));
} finally {
  for (const each of browsers) await each.close();
  site.close();
}
