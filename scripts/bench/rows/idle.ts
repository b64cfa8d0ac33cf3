// What a page pays when nobody uses a number field.
import type { Page } from "@playwright/test";
import type { BrowserName } from "../browsers";
import { heapOf } from "../meters";
import { amount, cpu, type Measure, ratio, type Row } from "../row";

async function loadFrames(page: Page, count = 30): Promise<void> {
  await page.evaluate((total) => {
    const frames = Array.from({ length: total }, (_, index) =>
      Object.assign(document.createElement("iframe"), { src: `/frame?${index}` }),
    );
    document.body.append(...frames);
    return Promise.all(frames.map((frame) => new Promise((resolve) => (frame.onload = resolve))));
  }, count);
  // The settings arrive after the load.
  await page.waitForTimeout(150);
}

/** Replaces 200 table rows 100 times. */
function replaceRows(page: Page): Promise<void> {
  return page.evaluate(async () => {
    for (let round = 0; round < 100; round++) {
      const rows = Array.from(
        { length: 200 },
        (_, index) => `<tr><td>Row ${index}<td>${round}<td><input type="number" value="${index * round}">`,
      );
      document.getElementById("root")!.innerHTML = `<table>${rows.join("")}</table>`;
      await new Promise(requestAnimationFrame);
    }
  });
}

const frames = (browser: BrowserName): Measure => cpu(browser, "/empty", loadFrames);
const rows = (browser: BrowserName): Measure => cpu(browser, "/empty", replaceRows);

function heapPerFrame(browser: BrowserName, count: number): Measure {
  return async (browsers) => {
    const heapIn = (name: BrowserName): Promise<number> =>
      browsers.inTab(name, "/empty", (tab) => loadFrames(tab.page, count - 1).then(() => heapOf(tab)));
    return ((await heapIn(browser)) - (await heapIn("noExtension"))) / count;
  };
}

export const IDLE_ROWS: Row[] = [
  ratio("30 frames ÷ no extension", frames("ours"), frames("noExtension")),
  ratio("30 frames, empty scripts ÷ no extension", frames("emptyScripts"), frames("noExtension")),
  ratio("30 frames ÷ empty scripts", frames("ours"), frames("emptyScripts"), 1.05),
  ratio("100 × 200 rows ÷ no extension", rows("ours"), rows("noExtension"), 1.05),
  { ...amount("KB of heap in a lone idle frame", heapPerFrame("ours", 1), 300), mostRounds: 3 },
  { ...amount("KB of that with empty scripts", heapPerFrame("emptyScripts", 1)), mostRounds: 3 },
  { ...amount("KB of heap in each of 30 idle frames", heapPerFrame("ours", 30), 300), mostRounds: 3 },
];
