// Takes the README's pictures from the built extension.
import { join } from "node:path";
import { launchChromium } from "./lib/launch.js";
import { ROOT } from "./lib/run.js";
import { playExamples, serveTryIt } from "./try-it/site.js";

const pathOf = (name) => join(ROOT, "docs", "images", `${name}.png`);
const site = await serveTryIt();
const { context, welcome } = await launchChromium({
  deviceScaleFactor: 2,
  viewport: { width: 900, height: 500 },
  reducedMotion: "reduce",
});

const page = await context.newPage();
await page.goto(site.origin);
await playExamples(page);
const table = await page.locator("main").boundingBox();
await page.screenshot({
  path: pathOf("try-it"),
  clip: { x: 0, y: table.y - 16, width: 900, height: table.height + 16 },
  fullPage: true,
});

await welcome.evaluate(() =>
  chrome.storage.sync.set({
    version: 1,
    "site:127.0.0.1": { precision: "u64" },
    "site:bank.example": { enabled: false },
    "site:shop.example": { precision: "decimal", decimalPlaces: 2, format: "thousand" },
  }),
);
const field = page.locator("#paste [data-side=exact] input");
await page.addStyleTag({
  content: "body { visibility: hidden; margin-right: 60px } #paste [data-side=exact] input { visibility: visible }",
});
await field.selectText();
await page.keyboard.type("18446744073709551616");
await page.waitForTimeout(300);
const { x, y } = await field.boundingBox();
await page.screenshot({ path: pathOf("hint"), clip: { x: x - 20, y: y - 148, width: 368, height: 204 } });

await welcome.evaluate(() => chrome.storage.sync.remove("site:127.0.0.1"));
await welcome.setViewportSize({ width: 1020, height: 752 });
await welcome.bringToFront();
await welcome.getByRole("button", { name: /^shop\.example/ }).click();
await welcome.screenshot({ path: pathOf("options") });

await context.close();
site.close();
