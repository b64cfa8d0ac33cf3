// Opens the try-it page with the extension loaded. With no display, or with --headless, it plays the examples instead.
import { join } from "node:path";
import { hasDisplay, launchChromium } from "./lib/launch";
import { ROOT } from "./lib/run.js";
import { playExamples } from "./try-it/play";
import { serveTryIt } from "./try-it/site";

const headless = !hasDisplay || process.argv.includes("--headless");

const site = await serveTryIt();
const { context } = await launchChromium(
  headless
    ? { viewport: { width: 900, height: 780 }, deviceScaleFactor: 2 }
    : { headless, viewport: null, colorScheme: null, locale: undefined },
);
const page = await context.newPage();
await page.goto(site.origin);

if (headless) {
  console.log("\nPlaying the examples headless. This is what the server received:");
  for (const { example, action, received } of await playExamples(page)) {
    console.log(`\n${example}: ${action}`);
    for (const [name, value] of Object.entries(received)) console.log(`  ${name.padEnd(24)}${value}`);
  }
  await page.waitForTimeout(300);
  await page.screenshot({ path: join(ROOT, "dist", "try-it.png"), fullPage: true });
  console.log("\nScreenshot: dist/try-it.png");
  await context.close();
} else {
  console.log(`\nThe try-it page is open at ${site.origin}. Close the browser to stop.`);
  await context.waitForEvent("close", { timeout: 0 });
}
site.close();
