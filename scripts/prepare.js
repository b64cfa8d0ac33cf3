// @ts-check
// Installs what a command lacks: `node scripts/prepare.js [chromium] [firefox]`.
// It runs before `npm ci`, so it and the files that it imports are JavaScript.
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { findChromium, findFirefox } from "./lib/find-browser.js";
import { fail, ROOT, run } from "./lib/run.js";

const DOWNLOAD_TIMEOUT_MS = 300_000;

function ensurePackages() {
  const lock = join(ROOT, "package-lock.json");
  const installed = join(ROOT, "node_modules", ".package-lock.json");
  // npm writes its own list last, so it is the newer file wherever the install is complete and current.
  if (existsSync(installed) && statSync(installed).mtimeMs >= statSync(lock).mtimeMs) return;
  console.log("Installing the npm packages…");
  if (!run("npm", ["ci", "--include=dev", "--no-audit", "--no-fund", "--no-update-notifier", "--loglevel=error"])) {
    fail("That failed. Run: npm ci");
  }
}

/**
 * Only root can install a package. Any other user is told the command, and decides.
 * @param {string} name
 */
function installFromDebian(name) {
  if (!existsSync("/etc/debian_version") || process.getuid?.() !== 0) return;
  console.log(`Installing Debian's ${name} package…`);
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  /** @param {string[]} args */
  const apt = (...args) => run("apt-get", ["-qq", ...args], { env, stdio: ["ignore", "ignore", "inherit"] });
  if (apt("update")) apt("install", "--yes", name);
}

/** @param {string | undefined} executablePath */
async function canStart(executablePath) {
  const { chromium } = await import("@playwright/test");
  return chromium.launch({ executablePath }).then(
    (browser) => browser.close().then(() => true),
    () => false,
  );
}

async function ensureChromium() {
  if (await findChromium()) return;
  console.log("No Chromium was found. Downloading Playwright's…");
  const isDownloaded = run("npx", ["playwright", "install", "--no-shell", "chromium"], {
    timeout: DOWNLOAD_TIMEOUT_MS,
    stdio: "ignore",
  });
  // On a bare system the download lacks libraries, which Debian's package brings along.
  if (isDownloaded && (await canStart(await findChromium()))) return;
  console.log("That did not give a Chromium that starts.");
  installFromDebian("chromium");
  const found = await findChromium();
  if (found && (await canStart(found))) return;
  const command = existsSync("/etc/debian_version")
    ? "sudo apt-get install chromium"
    : "npx playwright install --with-deps chromium";
  fail(`Chromium could not be installed. Run: ${command}`);
}

function ensureFirefox() {
  if (!findFirefox()) installFromDebian("firefox-esr");
  if (!findFirefox()) {
    fail(
      "Firefox could not be installed. Install it, or set FIREFOX_PATH. On Debian, run: sudo apt-get install firefox-esr",
    );
  }
}

ensurePackages();
if (process.argv.includes("chromium")) await ensureChromium();
if (process.argv.includes("firefox")) ensureFirefox();
