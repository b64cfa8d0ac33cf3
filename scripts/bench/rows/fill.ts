// What a paste of cells costs, and what filling many fields from it does.
import { copyText, pressWithCommand } from "../../lib/clipboard";
import { amount, type Measure, ratio, type Row } from "../row";

const NUMBER = "<input type=number step=any>";
const WIDGET = "<input inputmode=decimal onblur='value &&= Number(value).toFixed(2)'>";
const IN_SHADOW_ROOT = `<div><template shadowrootmode=open>${NUMBER}</template></div>`;

const tableOf = (rows: number, columns = 1, field = NUMBER): string =>
  `<form><table>${`<tr><th>Row${`<td>${field}`.repeat(columns)}`.repeat(rows)}</table></form>`;
const cellsOf = (rows: number, columns = 1): string =>
  Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, at) => `${row + 1}.${at}`).join("\t"),
  ).join("\n");
const stacked = (name: string, count: number): string =>
  `<form style="width: 45%; float: left">${Array.from({ length: count }, (_, at) => `<p><label>Item <input type=number name=${name}${at}></label>`).join("")}</form>`;

/** Runs in the page. It notes the time from the paste's key to the next task, and from the offer's to the last `input`. */
const timers = (inputs: number): string => `
  let inputs = 0, started;
  addEventListener("keydown", ({ key }) => (key === "v" || key === "Alt") && (started = performance.now()));
  addEventListener("paste", () => setTimeout(() => (window.pasted = performance.now() - started)));
  addEventListener("input", () => ++inputs === ${inputs} && (window.filled = performance.now() - started));`;

function timeOf(step: "pasted" | "filled", form: string, text: string, html?: string): Measure {
  return (browsers) =>
    browsers.inTab("ours", "/empty", async ({ page }) => {
      await page.evaluate(`root.setHTMLUnsafe(${JSON.stringify(form)})`);
      await copyText(page, text, html);
      await page.evaluate(timers(text.split(/\s/).length));
      await page.locator("input").first().click();
      await pressWithCommand(page, "v");
      if (step === "filled") await page.keyboard.press("Alt+Enter");
      return (
        await page.waitForFunction(`window.${step}`, null, { polling: 200, timeout: 120_000 })
      ).jsonValue() as Promise<number>;
    });
}

const fill = (rows: number, columns = 1, field = NUMBER): Measure =>
  timeOf("filled", tableOf(rows, columns, field), cellsOf(rows, columns));
const fillInShadowRoots = (count: number): Measure => timeOf("filled", IN_SHADOW_ROOT.repeat(count), cellsOf(count));
const pasteBesideForm = (count: number): Measure =>
  timeOf("pasted", stacked("a", count) + stacked("b", count), cellsOf(count / 2));
/** Each power has about 50 bytes of HTML, and all are in one raised link. */
const pasteRaised = (count: number): Measure =>
  timeOf(
    "pasted",
    NUMBER,
    "1234567892 ".repeat(count),
    `<a><sup>${'123456789<sup style="color: #000000">2</sup> '.repeat(count)}`,
  );

export const FILL_ROWS: Row[] = [
  amount("ms to fill a column of 100 fields", fill(100), 1000),
  amount("ms to fill a column of 100 widgets", fill(100, 1, WIDGET), 5000),
  amount("ms to refuse a paste of 100,000 cells", timeOf("pasted", tableOf(10), cellsOf(10_000, 10)), 1000),
  ratio("a fill of a column of 1,000 fields, against 100", fill(1000), fill(100), 12),
  ratio("a fill of 100 rows of 10 fields, against 10 rows", fill(100, 10), fill(10, 10), 12),
  ratio("a fill of 1,000 widgets, against 100", fill(1000, 1, WIDGET), fill(100, 1, WIDGET), 12),
  ratio("a fill of 1,000 fields in shadow roots, against 100", fillInShadowRoots(1000), fillInShadowRoots(100), 12),
  ratio(
    "a paste of cells in a form of 2,000 fields beside another, against 200",
    pasteBesideForm(2000),
    pasteBesideForm(200),
    12,
  ),
  ratio("a paste of HTML with 4,000 raised digits, against 400", pasteRaised(4000), pasteRaised(400), 12),
];
