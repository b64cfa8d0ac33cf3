import type { Page } from "@playwright/test";

/** Waits until the page has drawn its latest changes. */
export async function settle(page: Page): Promise<void> {
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
}
