import type { Locator, Page } from "@playwright/test";
import { HINT_HOST } from "../lib/hint-host";

type Box = Pick<DOMRect, "x" | "y" | "width" | "height">;

const MARGIN = 20;

/** A screenshot of the part of a page that holds all these boxes. */
export function around(page: Page, boxes: Box[]): Promise<Buffer> {
  const x = Math.max(0, Math.min(...boxes.map((box) => box.x)) - MARGIN);
  const y = Math.max(0, Math.min(...boxes.map((box) => box.y)) - MARGIN);
  const width = Math.max(...boxes.map((box) => box.x + box.width)) + MARGIN - x;
  const height = Math.max(...boxes.map((box) => box.y + box.height)) + MARGIN - y;
  return page.screenshot({ clip: { x, y, width, height }, fullPage: true });
}

export async function aroundElements(page: Page, ...selectors: string[]): Promise<Buffer> {
  await page.evaluate(() => scrollTo(0, 0));
  return around(page, await Promise.all(selectors.map((selector) => boxOf(page.locator(selector)))));
}

export async function boxOf(element: Locator): Promise<Box> {
  const box = await element.boundingBox();
  if (!box) throw new Error(`${element} is not visible.`);
  return box;
}

/** Runs in the content script's world, since only the extension can open the hint's closed shadow root. */
function measureHint(hostSelector: string): Box | undefined {
  const host = document.querySelector<HTMLElement>(hostSelector);
  const layer = host && chrome.dom.openOrClosedShadowRoot(host);
  return layer?.querySelector("[data-part=hint]")?.getBoundingClientRect().toJSON();
}

export async function hintBox(welcome: Page, page: Page): Promise<Box> {
  const measure = `chrome.tabs.query({ url: ${JSON.stringify(page.url())} })
    .then(([{ id }]) => chrome.scripting.executeScript({ target: { tabId: id }, func: ${measureHint}, args: ${JSON.stringify([HINT_HOST])} }))
    .then(([{ result }]) => result)`;
  let last: Box | undefined;
  // The hint is placed a frame after it is shown, so two measurements must agree.
  for (let tries = 0; tries < 50; tries++) {
    await page.waitForTimeout(100);
    const box = await welcome.evaluate<Box | undefined>(measure);
    if (box && JSON.stringify(box) === JSON.stringify(last)) return box;
    last = box;
  }
  throw new Error("The hint did not show.");
}
