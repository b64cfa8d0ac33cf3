// Builds the extension for debugging, opens the try-it page with it, and loads each change of the source.
import { watch } from "node:fs";
import { join } from "node:path";
import type { BrowserContext, Worker } from "@playwright/test";
import { hasDisplay, launchChromium } from "./lib/launch";
import { fail, ROOT, run } from "./lib/run.js";
import { serveTryIt } from "./try-it/site";

const WATCHED = ["src", "_locales", "icons", "manifest.json"];
const BUILD = join(ROOT, "dist", "development");
/** An editor may write a file in several steps. */
const QUIET_MS = 150;

const build = (): boolean =>
  run("npx", ["vite", "build", "--mode", "development", "--logLevel", "warn"], {
    stdio: ["ignore", "ignore", "inherit"],
  });

/** Outside developer mode, an unpacked extension does not come back from a reload. */
async function switchDeveloperModeOn(context: BrowserContext): Promise<void> {
  const manager = await context.newPage();
  await manager.goto("chrome://extensions");
  await manager.evaluate("chrome.developerPrivate.updateProfileConfiguration({ inDeveloperMode: true })");
  await manager.close();
}

/** Reloads the extension, and then each tab. The browser closes the extension's own pages, so those are opened again. */
async function reload(context: BrowserContext, worker: Worker): Promise<Worker> {
  const ownPages = context.pages().filter((page) => page.url().startsWith("chrome-extension:"));
  const addresses = ownPages.map((page) => page.url());
  const [next] = await Promise.all([
    context.waitForEvent("serviceworker"),
    worker.evaluate("void setTimeout(() => chrome.runtime.reload())"),
  ]);
  // The new worker must register the script for "Keep every digit" before a page loads.
  await next.evaluate("new Promise((resolve) => setTimeout(resolve, 200))");
  await Promise.all(
    context
      .pages()
      .filter((page) => /^https?:/.test(page.url()))
      .map((page) => page.reload()),
  );
  for (const address of addresses) await (await context.newPage()).goto(address);
  return next;
}

if (!build()) fail("The build failed.");
const site = await serveTryIt();
const launched = await launchChromium({
  extension: BUILD,
  headless: !hasDisplay,
  viewport: null,
  colorScheme: null,
  locale: undefined,
});
const { context, welcome } = launched;
let { worker } = launched;
context.on("console", (message) => message.text().startsWith("EveryDigit") && console.log(message.text()));
await switchDeveloperModeOn(context);
await welcome.goto(site.origin);

let work = Promise.resolve();
let pause: NodeJS.Timeout | undefined;

async function update(): Promise<void> {
  const start = performance.now();
  if (!build()) return console.log("The build failed, so the browser keeps the last one.");
  worker = await reload(context, worker);
  console.log(`Reloaded in ${((performance.now() - start) / 1000).toFixed(1)} s.`);
}

function onChange(_: string, file: string | null): void {
  if (file?.endsWith(".test.ts")) return;
  clearTimeout(pause);
  pause = setTimeout(() => (work = work.then(update).catch((error: unknown) => console.error(error))), QUIET_MS);
}

const watchers = WATCHED.map((path) => watch(join(ROOT, path), { recursive: true }, onChange));
console.log(
  `The try-it page is open at ${site.origin}${hasDisplay ? "" : ", headless"}. Each change is loaded as you save it.`,
);
await context.waitForEvent("close", { timeout: 0 });
for (const watcher of watchers) watcher.close();
site.close();
