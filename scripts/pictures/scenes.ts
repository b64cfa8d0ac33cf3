// Each scene sets the built extension up and returns a cropped screenshot.
import type { BrowserContext, Page } from "@playwright/test";
import { copyText, pressWithCommand } from "../lib/clipboard";
import type { LaunchedChromium } from "../lib/launch";
import { serve, type Server } from "../lib/serve";
import { playExamples } from "../try-it/play";
import { serveTryIt } from "../try-it/site";
import { around, aroundElements, boxOf, hintBox } from "./crop";

export type Scene = (app: LaunchedChromium) => Promise<Buffer>;

const FIELD_PAGE = `<!doctype html><html lang="en"><title>Order</title>
  <body style="margin: 300px 200px; font: 15px system-ui">
  <input name="amount" aria-label="Amount" type="number" style="width: 30ch; padding: 8px 10px; border: 1px solid #868b97; border-radius: 7px; font: inherit">
  <p style="margin-top: 300px"><input type="number" name="quantity"><input type="number" autocomplete="one-time-code">`;

const TIMESHEET_PAGE = `<!doctype html><html lang="en"><title>Timesheet</title>
  <style>
    body { margin: 240px 200px; font: 15px system-ui }
    table { border-spacing: 8px }
    th { font-weight: 500; text-align: start }
    input { width: 92px; padding: 8px 10px; border: 1px solid #868b97; border-radius: 7px; font: inherit }
  </style>
  <table>${["Monday", "Tuesday", "Wednesday"].map((day) => `<tr><th>${day}${'<td><input type="number" step="0.25">'.repeat(3)}`).join("")}</table>`;

const store = (welcome: Page, items: object): Promise<void> =>
  welcome.evaluate((all) => chrome.storage.sync.clear().then(() => chrome.storage.sync.set(all)), {
    version: 1,
    ...items,
  });

async function onSite(context: BrowserContext, site: Server, take: (page: Page) => Promise<Buffer>): Promise<Buffer> {
  const page = await context.newPage();
  try {
    await page.goto(site.origin);
    return await take(page);
  } finally {
    await page.close();
    site.close();
  }
}

export async function tryIt({ context }: LaunchedChromium): Promise<Buffer> {
  return onSite(context, await serveTryIt(), async (page) => {
    await playExamples(page);
    await page.keyboard.press("Escape");
    await page.locator(":focus").blur();
    // The margin would cut through the text around the examples.
    await page.addStyleTag({ content: "body > :is(h1, p) { visibility: hidden }" });
    return aroundElements(page, "main", "#way-back");
  });
}

export async function hint({ context, welcome }: LaunchedChromium): Promise<Buffer> {
  await store(welcome, {});
  return onSite(context, await serve(() => FIELD_PAGE), async (page) => {
    const field = page.getByLabel("Amount");
    await field.click();
    await page.keyboard.type("1234567890123456789");
    // No screenshot of a page has the browser's dialog, so this is the warning after a save that came as the user typed.
    await field.evaluate(({ value }: HTMLInputElement) => void fetch(`/save?id=${Number(value)}`));
    return around(page, [await hintBox(welcome, page), await boxOf(field)]);
  });
}

export async function fill({ context, welcome }: LaunchedChromium): Promise<Buffer> {
  await store(welcome, {});
  return onSite(context, await serve(() => TIMESHEET_PAGE), async (page) => {
    await copyText(page, "6\t7.5\t4\n2\t0.5\t3.3\n1\tsick\t2.25\n");
    await page.locator("input").first().click();
    await pressWithCommand(page, "v");
    await page.mouse.move(0, 0);
    return around(page, [await hintBox(welcome, page), await boxOf(page.locator("table"))]);
  });
}

export async function popup({ context, welcome }: LaunchedChromium): Promise<Buffer> {
  await store(welcome, { "site:shop.localhost": { format: "thousand" } });
  const site = await serve(() => FIELD_PAGE);
  return onSite(context, { ...site, origin: `http://shop.localhost:${site.port}` }, async (page) => {
    const popupPage = await context.newPage();
    // The popup is about the tab in front.
    await page.bringToFront();
    await page.getByLabel("Amount").click();
    await popupPage.goto(new URL("/src/popup/index.html", welcome.url()).href);
    await popupPage.locator("#counts").waitFor();
    await popupPage.addStyleTag({ content: "body { max-block-size: none }" });
    return popupPage.locator("body").screenshot();
  });
}

export async function help({ welcome }: LaunchedChromium): Promise<Buffer> {
  await welcome.setViewportSize({ width: 1020, height: 600 });
  await welcome.bringToFront();
  await welcome.locator("#open-help").click();
  await welcome.addStyleTag({ content: ".title, #help > :last-child { visibility: hidden }" });
  return aroundElements(welcome, "#preview-card", "#help > :first-child");
}

export async function options({ welcome }: LaunchedChromium): Promise<Buffer> {
  await store(welcome, {
    "site:bank.example": { enabled: false },
    "site:shop.example": { precision: "decimal", decimalPlaces: 2, format: "thousand", padDecimals: true },
  });
  await welcome.setViewportSize({ width: 1020, height: 600 });
  await welcome.bringToFront();
  // The reload drops the style that an earlier scene added.
  await welcome.reload();
  await welcome.getByRole("button", { name: /^shop\.example/ }).click();
  await welcome.addStyleTag({ content: "#fields, #backup { visibility: hidden }" });
  return aroundElements(welcome, "header", ".card:has(#more)");
}
