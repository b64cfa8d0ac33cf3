import type { Page } from "@playwright/test";

/** Puts text on the real clipboard with keys alone, so that it works on any page, in Playwright and in Puppeteer. */
export async function copyText(page: Page, text: string, html?: string): Promise<void> {
  await page.evaluate(
    ({ value, markup }) => {
      const source = Object.assign(document.createElement("textarea"), { id: "clipboard-source", value });
      source.style.position = "fixed";
      source.style.top = "0";
      (document.querySelector("dialog:modal") ?? document.body).append(source);
      source.focus();
      source.select();
      if (markup === undefined) return;
      source.addEventListener("copy", (event) => {
        event.clipboardData?.setData("text/plain", value);
        event.clipboardData?.setData("text/html", markup);
        event.preventDefault();
      });
    },
    { value: text, markup: html },
  );
  await pressWithCommand(page, "c");
  await page.evaluate(() => document.getElementById("clipboard-source")?.remove());
}

/** Presses a key with Ctrl, or with Cmd on a Mac. */
export async function pressWithCommand(page: Page, key: string): Promise<void> {
  const modifier = process.platform === "darwin" ? "Meta" : "Control";
  await page.keyboard.down(modifier);
  await page.keyboard.press(key);
  await page.keyboard.up(modifier);
}
