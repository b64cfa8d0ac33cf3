import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, type Page } from "@playwright/test";
import puppeteer, { type Page as PuppeteerPage } from "puppeteer-core";
import { findFirefox } from "../../scripts/lib/find-browser.js";
import {
  CHROMIUM_BUILD,
  FIREFOX_BUILD,
  launchChromium,
  type LaunchedChromium,
  type LaunchOptions,
} from "../../scripts/lib/launch";

/** A running browser with the extension. Only Chromium has `context` and `worker`. */
export interface App extends Partial<LaunchedChromium> {
  welcome: Page;
  uninstall(): Promise<unknown>;
  reinstall(): Promise<unknown>;
  newPage(): Promise<Page>;
  close(): Promise<void>;
}

/** The tests that run in Firefox use only the methods that Puppeteer's page shares with Playwright's. */
const asPlaywrightPage = (page: PuppeteerPage | undefined): Page => page as unknown as Page;

/** A temporary copy of a build, with the probe added. */
function copyWithProbe(build: string): string {
  const folder = mkdtempSync(join(tmpdir(), "everydigit-"));
  cpSync(build, folder, { recursive: true });
  cpSync(new URL("probe.js", import.meta.url), join(folder, "probe.js"));
  const manifest = JSON.parse(readFileSync(join(folder, "manifest.json"), "utf8"));
  manifest.content_scripts.push({ ...manifest.content_scripts.at(-1), js: ["probe.js"] });
  writeFileSync(join(folder, "manifest.json"), JSON.stringify(manifest));
  return folder;
}

async function startChromium(extension: string, options?: LaunchOptions): Promise<App> {
  const { context, worker, welcome } = await launchChromium({
    extension,
    viewport: { width: 800, height: 600 },
    ...options,
  });
  /** Makes a call that ends the extension, and waits until its own page has gone with it. */
  const end = (call: string) =>
    Promise.all([welcome.waitForEvent("close"), welcome.evaluate(`void setTimeout(() => ${call})`)]);
  async function reinstall(): Promise<void> {
    // Outside developer mode, an unpacked extension does not come back from a reload.
    const manager = await context.newPage();
    await manager.goto("chrome://extensions");
    await manager.evaluate("chrome.developerPrivate.updateProfileConfiguration({ inDeveloperMode: true })");
    await manager.close();
    await end("chrome.runtime.reload()");
  }
  const uninstall = () => end("chrome.management.uninstallSelf()");
  return {
    context,
    worker,
    welcome,
    uninstall,
    reinstall,
    newPage: () => context.newPage(),
    close: () => context.close(),
  };
}

async function startFirefox(extension: string): Promise<App> {
  const firefox = await puppeteer.launch({
    browser: "firefox",
    executablePath: findFirefox(),
    extraPrefsFirefox: { "intl.locale.requested": "en-US" },
  });
  const id = await firefox.installExtension(extension);
  // Puppeteer cannot go to an extension's page, but it can drive the one that opens on install.
  const findWelcome = async () => {
    for (const page of await firefox.pages()) {
      if (await page.evaluate("location.protocol === 'moz-extension:'").catch(() => false)) return page;
    }
  };
  await expect.poll(findWelcome, { timeout: 20_000 }).toBeTruthy();
  return {
    welcome: asPlaywrightPage(await findWelcome()),
    uninstall: () => firefox.uninstallExtension(id),
    reinstall: () => firefox.installExtension(extension),
    newPage: () => firefox.newPage().then(asPlaywrightPage),
    close: () => firefox.close(),
  };
}

/** Starts "chromium" or "firefox" with the built extension. */
export async function startBrowser(name: string, options?: LaunchOptions): Promise<App> {
  const extension = copyWithProbe(name === "firefox" ? FIREFOX_BUILD : CHROMIUM_BUILD);
  const started = await (name === "firefox" ? startFirefox(extension) : startChromium(extension, options));
  const close = () => started.close().then(() => rmSync(extension, { recursive: true }));
  return { ...started, close };
}

/** Chromium refuses more than 120 writes to the settings a minute, and one test alone may make 45. */
const MOST_WRITES_BEFORE_A_TEST = 50;

/** The browser that the tests share. Chromium is started anew before its tests use up the quota of writes. */
export class SharedBrowser {
  #app?: App;
  #writes = 0;

  constructor(readonly name: string) {}

  async forNextTest(): Promise<App> {
    if (this.#writes > MOST_WRITES_BEFORE_A_TEST) await this.close();
    return (this.#app ??= await this.#start());
  }

  async close(): Promise<void> {
    await this.#app?.close();
    this.#app = undefined;
    this.#writes = 0;
  }

  async #start(): Promise<App> {
    const app = await startBrowser(this.name);
    if (this.name === "chromium") {
      await app.welcome.exposeFunction("countWrite", () => void this.#writes++);
      await app.welcome.evaluate("chrome.storage.sync.onChanged.addListener(() => void countWrite())");
    }
    return app;
  }
}
