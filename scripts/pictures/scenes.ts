// Each scene sets the built extension up and returns a cropped screenshot.
import type { BrowserContext, Page } from "@playwright/test";
import { PRESETS } from "../../src/settings/presets";
import { copyText, pressWithCommand } from "../lib/clipboard";
import type { LaunchedChromium } from "../lib/launch";
import { serve, type Server } from "../lib/serve";
import { playExamples } from "../try-it/play";
import { serveTryIt } from "../try-it/site";
import { around, aroundElements, boxOf, hintBox } from "./crop";

export type Scene = (app: LaunchedChromium) => Promise<Buffer>;

const STYLE = `<style>
    body { margin: 240px 200px; font: 15px system-ui }
    label { display: inline-grid; gap: 4px }
    input { width: 22ch; padding: 8px 10px; border: 1px solid #868b97; border-radius: 7px; font: inherit }
    table { border-spacing: 8px }
    th { font-weight: 500; text-align: start }
    td input { width: 92px }
  </style>`;
const pageWith = (html: string): string => `<!doctype html><html lang="en"><title>Order</title>${STYLE}${html}`;
const NUMBER = 'type="number" step="any"';
const WIDGET = `inputmode="decimal" oninput="value = value.replace(/[^0-9.]/g, '')"`;

const TIMESHEET_PAGE = pageWith(
  `<table>${["Monday", "Tuesday", "Wednesday"].map((day) => `<tr><th>${day}${'<td><input type="number" step="0.25">'.repeat(3)}`).join("")}</table>`,
);
const INVOICE_PAGE = pageWith(`<table><tr><th>Unit price${`<tr><td><input ${NUMBER} value="12.9">`.repeat(2)}</table>`);
const IDS_PAGE = pageWith(
  `<table>${["7234567890123456701", "7234567890123459702"].map((id) => `<tr><th>Order<td>${Number(id)}`).join("")}</table>`,
);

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
    await page.locator(":focus").blur();
    // The margin would cut through the text around the examples.
    await page.addStyleTag({ content: "body > :not(#everyday) { visibility: hidden }" });
    return aroundElements(page, "#everyday");
  });
}

/** One labelled field, with the hint that `act` brings. */
function fieldScene(label: string, attributes: string, act: (page: Page) => Promise<unknown>): Scene {
  return async ({ context, welcome }) => {
    await store(welcome, {});
    return onSite(
      context,
      await serve(() => pageWith(`<label>${label}<input ${attributes}></label>`)),
      async (page) => {
        await page.locator("input").click();
        await act(page);
        await page.mouse.move(0, 0);
        return around(page, [await hintBox(welcome, page), await boxOf(page.locator("label"))]);
      },
    );
  };
}

const pasting = (text: string) => async (page: Page) => {
  await copyText(page, text);
  await page.locator("input").click();
  await pressWithCommand(page, "v");
};

export const price = fieldScene("Price", NUMBER, pasting("1.234,56 €"));
export const sum = fieldScene("Amount", NUMBER, (page) => page.keyboard.type("200+10%"));
export const unit = fieldScene("Height (cm)", NUMBER, pasting("6 ft 2 in"));
export const widget = fieldScene("Fee", WIDGET, pasting("12,5"));
export const longNumber = fieldScene("Amount", NUMBER, async (page) => {
  await page.keyboard.type("1234567890123456789");
  // No screenshot of a page has the browser's dialog, so this is the warning after a save that came as the user typed.
  await page.locator("input").evaluate(({ value }: HTMLInputElement) => void fetch(`/save?id=${Number(value)}`));
});

export async function roundedIds({ context, welcome }: LaunchedChromium): Promise<Buffer> {
  await store(welcome, {});
  return onSite(context, await serve(() => IDS_PAGE), async (page) =>
    around(page, [await hintBox(welcome, page), await boxOf(page.locator("table"))]),
  );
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
  await store(welcome, { "site:shop.localhost": PRESETS.money });
  const site = await serve(() => INVOICE_PAGE);
  return onSite(context, { ...site, origin: `http://shop.localhost:${site.port}` }, async (page) => {
    const popupPage = await context.newPage();
    // The popup is about the tab in front.
    await page.bringToFront();
    await page.locator("input").first().click();
    await popupPage.goto(new URL("/src/popup/index.html", welcome.url()).href);
    await popupPage.locator("#number").waitFor();
    return popupPage.locator("body").screenshot();
  });
}

export async function welcomePage({ welcome }: LaunchedChromium): Promise<Buffer> {
  await welcome.bringToFront();
  for (const id of ["price", "sum", "unit", "invoice"]) {
    await welcome.locator(`#${id} button`).click();
    await welcome.locator(`#${id} input:focus`).waitFor();
    await pressWithCommand(welcome, "v");
    await welcome.keyboard.press("Enter");
    await welcome.locator(`#${id}.done`).waitFor();
  }
  // The note with the undo comes once the fill has checked its fields.
  await welcome.waitForTimeout(500);
  await welcome.locator("h1").click();
  await welcome.addStyleTag({ content: "#pin { visibility: hidden }" });
  return aroundElements(welcome, "header", "#examples");
}

export async function options({ context, welcome }: LaunchedChromium): Promise<Buffer> {
  await store(welcome, { "site:bank.example": { enabled: false }, "site:shop.example": PRESETS.money });
  const page = await context.newPage();
  await page.setViewportSize({ width: 1020, height: 600 });
  await page.goto(new URL("/src/options/index.html#shop.example", welcome.url()).href);
  await page.locator("#presets [aria-pressed=true]").waitFor();
  await page.addStyleTag({ content: "#common, #more, #fields, #backup { display: none }" });
  return aroundElements(page, "header", ".card:has(#more)");
}
