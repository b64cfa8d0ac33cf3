// What filling many fields from one paste costs.
import { copyText, pressWithCommand } from "../../lib/clipboard";
import { amount, type Measure, ratio, type Row } from "../row";

/** Runs in the page. It makes a table of fields, and notes the time from the taking of the offer to the last `change`. */
const makeGrid = (rows: number, columns: number): string => `
  root.innerHTML = "<form><table>" + ("<tr><th>Row" + "<td><input type=number step=any>".repeat(${columns})).repeat(${rows});
  let changes = 0;
  addEventListener("keydown", ({ key }) => key === "Alt" && (window.started = performance.now()));
  addEventListener("change", () => ++changes === ${rows * columns} && (window.took = performance.now() - started));`;

function fillTime(rows: number, columns: number): Measure {
  const line = (_: unknown, row: number): string =>
    Array.from({ length: columns }, (_, at) => `${row}.${at}`).join("\t");
  return (browsers) =>
    browsers.inTab("ours", "/empty", async ({ page }) => {
      await page.evaluate(makeGrid(rows, columns));
      await copyText(page, Array.from({ length: rows }, line).join("\n"));
      await page.locator("input").first().click();
      await pressWithCommand(page, "v");
      await page.keyboard.press("Alt+Enter");
      return (await page.waitForFunction("window.took", null, { polling: 200 })).jsonValue() as Promise<number>;
    });
}

export const FILL_ROWS: Row[] = [
  amount("ms to fill a column of 100 fields", fillTime(100, 1), 1000),
  ratio("a fill of a column of 1,000 fields, against 100", fillTime(1000, 1), fillTime(100, 1), 12),
  ratio("a fill of 100 rows of 10 fields, against 10 rows", fillTime(100, 10), fillTime(10, 10), 12),
];
