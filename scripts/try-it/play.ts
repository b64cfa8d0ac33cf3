import type { Page } from "@playwright/test";
import { copyText, pressWithCommand } from "../lib/clipboard";
import { HINT_HOST } from "../lib/hint-host";
import { APP_ID, EXAMPLES, HOURS, ROW_IDS } from "./examples.js";

interface Example {
  id: string;
  title: string;
  attributes: { value?: string };
  key?: string;
  paste?: string;
  hasOffer?: boolean;
}

export interface Result {
  example: string;
  action: string;
  /** What the server received, under a label for each attempt. */
  received: Record<string, string | null>;
}

async function playExample(page: Page, { id, title, attributes, key = "", paste, hasOffer }: Example): Promise<Result> {
  const received: Result["received"] = {};
  for (const [side, name] of Object.entries({ native: "native", exact: "EveryDigit" })) {
    const form = page.locator(`#${id} [data-side=${side}]`);
    if (paste) await copyText(page, paste);
    await form.locator("input").click();
    await (paste ? pressWithCommand(page, "v") : page.keyboard.press(key));
    if (hasOffer && side === "exact") {
      await page.locator(HINT_HOST).waitFor({ state: "attached" });
      await page.keyboard.press("Alt+Enter");
      await page.locator(HINT_HOST).waitFor({ state: "detached" });
    }
    received[name] = await form.locator("output[aria-busy=false]").textContent();
  }
  const action = paste ? `paste ${paste}` : `Up on ${attributes.value}`;
  return { example: title, action: hasOffer ? `${action}, and take the offer` : action, received };
}

async function playFill(page: Page): Promise<Result> {
  await copyText(page, HOURS);
  await page.getByLabel("Monday").click();
  await pressWithCommand(page, "v");
  await page.keyboard.press("Alt+Enter");
  const saved = await page.locator("#fill output", { hasText: /\d \S+ \d/ }).textContent();
  // The note with the undo comes once the fill has checked its fields.
  await page.waitForTimeout(500);
  await page.keyboard.press("Escape");
  return {
    example: await page.locator("#fill h2").innerText(),
    action: `paste ${HOURS.replaceAll("\n", " ⏎ ")}, and take the offer`,
    received: { saved },
  };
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
  // The app comes first, as its reload would empty the other examples.
  const app = [await playApp(page), await playList(page)];
  const results: Result[] = [];
  for (const example of EXAMPLES) results.push(await playExample(page, example));
  return [...results, await playFill(page), ...app];
}
