// What the look for rounded ids costs a page with the default settings.
import { scriptTimeOf } from "../meters";
import { longId } from "../records";
import { amount, type Measure, type Row } from "../row";

/** About 40 characters of text each. */
const prose = (): string => "<p>Some <b>text</b> with <a href=#>a link</a> in it, and more.</p>";
const tableRow = (index: number): string =>
  `<tr><td>${index % 100 === 0 ? longId(index) : 1e15 + index}<td>Blue kettle, in stock<td>12.50`;

/** A press is followed by a look after 0.7 s, and by another after 2.5 s. Only the first is measured. */
function look(part: (index: number) => string, kilobytes: number, figure: "total" | "longest"): Measure {
  const parts = Array.from({ length: kilobytes * 25 }, (_, index) => part(index)).join("");
  return (browsers) =>
    browsers.inTab("ours", "/empty", async (tab) => {
      const { page } = tab;
      await page.evaluate(
        (html) => void (document.body.innerHTML = html),
        part === prose ? parts : `<table>${parts}</table>`,
      );
      await page.mouse.click(1, 1);
      // Most looks are not the page's first, which also compiles the code.
      await page.waitForTimeout(1500);
      await page.mouse.click(1, 1);
      return (await scriptTimeOf(tab, () => page.waitForTimeout(2000)))[figure];
    });
}

export const ROUNDED_ID_ROWS: Row[] = [
  amount("ms for a look for rounded ids in 100 KB of prose", look(prose, 100, "total"), 2),
  amount("ms for a look for rounded ids in 100 KB of a table with some long ids", look(tableRow, 100, "total"), 2),
  amount(
    "ms for the longest slice of a look for rounded ids in 1 MB of that table",
    look(tableRow, 1000, "longest"),
    5,
  ),
];
