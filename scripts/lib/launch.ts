import { join } from "node:path";
import { type BrowserContext, chromium, type Page, type Worker } from "@playwright/test";
import { findChromium } from "./find-browser.js";
import { ROOT } from "./run.js";

export const CHROMIUM_BUILD = join(ROOT, "dist", "chromium");
export const FIREFOX_BUILD = join(ROOT, "dist", "firefox");

export const hasDisplay = process.platform !== "linux" || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

type ContextOptions = NonNullable<Parameters<typeof chromium.launchPersistentContext>[1]>;

export interface LaunchOptions extends ContextOptions {
  /** The folder of the build to load. */
  extension?: string;
}

export interface LaunchedChromium {
  context: BrowserContext;
  worker: Worker;
  /** The page that opened on install. Code that runs in it can use the extension API. */
  welcome: Page;
}

/** A Chromium with a new profile and no extension. */
export async function launchPlainChromium(options: ContextOptions = {}): Promise<BrowserContext> {
  return chromium.launchPersistentContext("", {
    executablePath: await findChromium(),
    locale: "en-US",
    // On Linux this is the language of the browser, and so of the extension.
    env: { ...process.env, LANGUAGE: "en_US" },
    ignoreDefaultArgs: ["--disable-extensions"],
    ...options,
  });
}

/** A Chromium with a new profile and the extension loaded. */
export async function launchChromium({
  extension = CHROMIUM_BUILD,
  args = [],
  ...options
}: LaunchOptions = {}): Promise<LaunchedChromium> {
  const context = await launchPlainChromium({ args: [`--load-extension=${extension}`, ...args], ...options });
  const worker = context.serviceWorkers()[0] ?? (await context.waitForEvent("serviceworker"));
  return { context, worker, welcome: await welcomePageOf(context) };
}

/** The welcome page opens on install. Unless it is waited for, it takes the focus from whatever comes next. */
async function welcomePageOf(context: BrowserContext): Promise<Page> {
  for (let tries = 0; tries < 400; tries++) {
    const page = context.pages().find((each) => each.url().startsWith("chrome-extension:"));
    if (page) return page;
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
  throw new Error("The welcome page did not open on install.");
}
