// What a large paste costs.
import { pressWithCommand } from "../../lib/clipboard";
import type { BrowserName } from "../browsers";
import { scriptTimeOf } from "../meters";
import { longId, recordsJson } from "../records";
import { amount, type Measure, type Row } from "../row";

function pasteTimeIn(browser: BrowserName, path: string, text: () => string): Measure {
  return (browsers) =>
    browsers.inTab(browser, path, async (tab) => {
      const { page } = tab;
      await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
      await page.click("#n");
      await page.evaluate((value) => navigator.clipboard.writeText(value), text());
      // The wait takes in the work that is put off until after the paste.
      const { total } = await scriptTimeOf(tab, () => pressWithCommand(page, "v").then(() => page.waitForTimeout(500)));
      if (!(await page.evaluate("n.textLength ?? n.textContent"))) throw new Error("Nothing was pasted.");
      return total;
    });
}

/** Whoever reads the clipboard first pays for that, so the page's own time is taken off. */
function pasteTime(path: string, text: () => string): Measure {
  return async (browsers) =>
    (await pasteTimeIn("ours", path, text)(browsers)) - (await pasteTimeIn("emptyListeners", path, text)(browsers));
}

const TARGETS = { "a text area": "/text-area", "an editor": "/editor" };

export const PASTE_ROWS: Row[] = Object.entries(TARGETS).flatMap(([target, path]) => [
  amount(
    `ms more for a paste of 1 MB into ${target}`,
    pasteTime(path, () => recordsJson(1)),
    16,
  ),
  amount(
    `ms more for a paste of 1 MB with 8,000 long numbers into ${target}`,
    pasteTime(path, () => recordsJson(1, longId)),
    16,
  ),
  amount(
    `ms more for a paste of 10 MB, past the limit, into ${target}`,
    pasteTime(path, () => recordsJson(10, longId)),
    16,
  ),
]);
