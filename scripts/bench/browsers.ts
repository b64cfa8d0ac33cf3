import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import type { BrowserContext, CDPSession, Page } from "@playwright/test";
import { launchChromium, launchPlainChromium } from "../lib/launch";

/** The last two show what Chromium charges for having any content script, and for calling one at each key. */
export type BrowserName = "ours" | "noExtension" | "emptyScripts" | "emptyListeners";

export interface Tab {
  page: Page;
  devtools: CDPSession;
}

export interface TabOptions {
  /** The rule for all sites. It is stored before the page loads. */
  rule?: { format?: string; sendExact?: boolean };
  /** Runs in the page before the extension's scripts do. */
  initScript?: string;
}

interface Running {
  context: BrowserContext;
  welcome?: Page;
}

const KEY_LISTENERS = 'for (const type of ["keydown", "beforeinput", "input"]) addEventListener(type, () => {}, true)';

/** The browsers that are compared. Each starts when it is first needed. */
export class Browsers {
  readonly #running = new Map<BrowserName, Running>();
  readonly #scratch = mkdtempSync(join(tmpdir(), "everydigit-"));

  constructor(
    readonly build: string,
    readonly origin: string,
  ) {}

  /** Opens a new tab, and so a new process, and returns what `measure` finds there. */
  async inTab(
    name: BrowserName,
    path: string,
    measure: (tab: Tab) => Promise<number>,
    { rule = {}, initScript }: TabOptions = {},
  ): Promise<number> {
    const { context, welcome } = await this.#get(name);
    if (welcome) await storeRule(welcome, rule);
    const page = await context.newPage();
    if (initScript) await page.addInitScript(initScript);
    await page.goto(this.origin + path);
    await page.waitForTimeout(200);
    const result = await measure({ page, devtools: await context.newCDPSession(page) });
    await page.close();
    return result;
  }

  async version(): Promise<string | undefined> {
    return (await this.#get("ours")).context.browser()?.version();
  }

  async close(): Promise<void> {
    for (const { context } of this.#running.values()) await context.close();
    rmSync(this.#scratch, { recursive: true });
  }

  async #get(name: BrowserName): Promise<Running> {
    const running = this.#running.get(name) ?? (await this.#launch(name));
    this.#running.set(name, running);
    return running;
  }

  async #launch(name: BrowserName): Promise<Running> {
    if (name === "ours") return launchChromium({ extension: this.build });
    if (name === "noExtension") return { context: await launchPlainChromium() };
    const extension = join(this.#scratch, name);
    cpSync(this.build, extension, { recursive: true });
    writeFileSync(join(extension, "src/page/main.js"), ";");
    writeFileSync(join(extension, "src/content/main.js"), name === "emptyListeners" ? KEY_LISTENERS : ";");
    return launchChromium({ extension });
  }
}

/** Also waits for the background to register or remove the script that `sendExact` needs. */
async function storeRule(welcome: Page, rule: NonNullable<TabOptions["rule"]>): Promise<void> {
  const items = { version: 1, defaults: rule };
  // Chrome allows only 120 writes a minute.
  if (isDeepStrictEqual(await welcome.evaluate(() => chrome.storage.sync.get(null)), items)) return;
  await welcome.evaluate((all) => chrome.storage.sync.set(all), items);
  for (let tries = 0; tries < 40; tries++) {
    const scripts = await welcome.evaluate(() => chrome.scripting.getRegisteredContentScripts());
    if (scripts.length > 0 === Boolean(rule.sendExact)) return;
    await sleep(50);
  }
  if (!rule.sendExact) {
    throw new Error("The script for sendExact stayed registered after the setting was switched off.");
  }
  console.log("This build registers no script for sendExact, so the rows with that setting do not show its cost.");
}
