import type { Page } from "@playwright/test";
import { pressWithCommand } from "../lib/clipboard";
import { APP_ID, EVERYDAY_EXAMPLES, INVOICE, LONG_EXAMPLES, ROW_IDS } from "./examples.js";

const OFFER_MS = 1000;

interface Example {
  id: string;
  title: string;
  attributes?: { value?: string; step?: string; type?: string };
  paste?: string;
  offerKeys?: string;
}

export interface Result {
  example: string;
  action: string;
  /** What the server received, under a label for each attempt. */
  received: Record<string, string | null>;
}

async function playExample(page: Page, { id, title, attributes, paste, offerKeys }: Example): Promise<Result> {
  const received: Result["received"] = {};
  if (paste) await page.locator(`#${id} button`).click();
  for (const [side, name] of Object.entries({ native: "native", exact: "EveryDigit" })) {
    const form = page.locator(`#${id} [data-side=${side}]`);
    await form.locator("input").first().click();
    await (paste ? pressWithCommand(page, "v") : page.keyboard.press("ArrowUp"));
    if (offerKeys && side === "exact") {
      // The page cannot tell when the offer is on show, nor when its value has been read back.
      await page.waitForTimeout(OFFER_MS);
      await page.keyboard.press(offerKeys);
      await page.waitForTimeout(OFFER_MS);
    }
    received[name] = await form.locator("output[aria-busy=false]").textContent();
    await page.keyboard.press("Escape");
  }
  const action = paste ? `paste ${paste.replaceAll("\n", " ⏎ ").replaceAll("\t", " ")}` : `Up on ${attributes?.value}`;
  return { example: title, action: offerKeys ? `${action}, and take the offer` : action, received };
}

async function playApp(page: Page): Promise<Result> {
  await page.locator("#app input").click();
  await page.keyboard.type(APP_ID);
  await page.keyboard.press("Tab");
  // The extension takes a dialog that closes at once for one that was never shown.
  page.once("dialog", (dialog) => setTimeout(() => void dialog.accept(), 300));
  await page.keyboard.press("Enter");
  const saved = await page.locator("#stored[aria-busy=false]").textContent();
  return {
    example: await page.locator("#app h2").innerText(),
    action: `type ${APP_ID}, save and answer`,
    received: { saved },
  };
}

async function playList(page: Page): Promise<Result> {
  const shown = async (): Promise<string> => {
    await page.locator("#rows li").first().waitFor();
    return (await page.locator("#rows output").allTextContents()).join(" ");
  };
  const before = await shown();
  let after = before;
  // The page cannot tell when the offer is on show, nor when the setting has been stored.
  await page.waitForTimeout(250);
  await page.keyboard.press("Alt+Enter");
  for (let tries = 0; after === before && tries < 20; tries++) {
    await page.waitForTimeout(250);
    await page.reload();
    after = await shown();
  }
  // The note that offers the way back has had time to come.
  await page.waitForTimeout(500);
  await page.keyboard.press("Escape");
  await page.locator("#rows button").nth(1).click();
  const left = await page.locator("#stored-rows", { hasNotText: ROW_IDS[1] }).textContent();
  const received = { "shown at first": before, "shown with every digit": after, "left on the server": left };
  return {
    example: await page.locator("#way-back h2").innerText(),
    action: "take the offer, reload, and delete the second",
    received,
  };
}

/** Plays each example with real keys, and returns what the server received. */
export async function playExamples(page: Page): Promise<Result[]> {
  // The app comes first, so that the page is left on the other examples.
  await page.getByRole("link").click();
  const app = [await playApp(page), await playList(page)];
  await page.getByRole("link").click();
  const results: Result[] = [];
  for (const example of [...EVERYDAY_EXAMPLES, INVOICE, ...LONG_EXAMPLES]) {
    results.push(await playExample(page, example));
  }
  return [...results, ...app];
}
