// What it costs to swap and format number fields.
import type { Page } from "@playwright/test";
import { heapOf, scriptTimeOf } from "../meters";
import { FIELD } from "../pages";
import { amount, cpu, type Measure, ratio, type Row } from "../row";
import { settle } from "../settle";

declare const AutoNumeric: { multiple(selector: string, options: object): void };

/** Each field has a row of its own, unless `isDense` sets them side by side, all in view. */
async function insertFields(page: Page, count: number, isDense: boolean): Promise<void> {
  await page.evaluate(
    async ({ length, separator }) => {
      const isPeer = "AutoNumeric" in window;
      const fields = Array.from(
        { length },
        (_, index) => `${separator}<input type="${isPeer ? "text" : "number"}" value="${1234567 + index}">`,
      );
      document.getElementById("root")!.innerHTML = fields.join("");
      if (isPeer) AutoNumeric.multiple("input", { decimalPlaces: 0 });
      const first = document.querySelector("input");
      while (Reflect.get(HTMLInputElement.prototype, "value", first) !== "1,234,567") {
        await new Promise(requestAnimationFrame);
      }
    },
    { length: count, separator: isDense ? "" : "<p>" },
  );
  await settle(page);
}

/** The least that formatting a dense grid can cost: a change of type and text, once the fields are laid out. */
async function retypeFields(page: Page): Promise<void> {
  await page.evaluate(async () => {
    const fields = Array.from({ length: 300 }, (_, index) => `<input type="number" value="${1234567 + index}">`);
    document.getElementById("root")!.innerHTML = fields.join("");
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    for (const input of document.querySelectorAll("input")) Object.assign(input, { type: "text", value: "1,234,567" });
  });
  await settle(page);
}

/** Makes, edits and removes 1,000 fields, one after the other. */
async function replaceFields(page: Page): Promise<void> {
  for (let made = 0; made < 1000; made++) {
    await page.evaluate(() => {
      document.getElementById("root")!.innerHTML = '<input type="number" max="99">';
      document.querySelector("input")!.focus();
    });
    await page.keyboard.insertText("12345678901");
  }
  if (!(await page.evaluate(() => document.querySelector("input")?.role))) {
    throw new Error("The fields were not swapped.");
  }
  await page.evaluate(() => document.getElementById("root")!.replaceChildren());
  await settle(page);
}

const formatting = (count: number, isDense = false): Measure =>
  cpu("ours", "/empty", (page) => insertFields(page, count, isDense), { rule: { format: "thousand" } });
const autoNumeric = (isDense = false): Measure =>
  cpu("noExtension", "/peer", (page) => insertFields(page, 300, isDense));

function firstHover(path: string, figure: "total" | "longest"): Measure {
  return (browsers) =>
    browsers.inTab("ours", path, async (tab) => {
      const { page } = tab;
      await page.evaluate(
        (field) => document.querySelector("input") ?? document.body.insertAdjacentHTML("afterbegin", field),
        FIELD,
      );
      await page.waitForTimeout(300);
      return (await scriptTimeOf(tab, () => page.mouse.move(200, 135).then(() => page.waitForTimeout(100))))[figure];
    });
}

const heapGrowth: Measure = (browsers) =>
  browsers.inTab("ours", "/empty", async (tab) => {
    // The first thousand also compile and optimise the code.
    await replaceFields(tab.page);
    const before = await heapOf(tab);
    await replaceFields(tab.page);
    return (await heapOf(tab)) - before;
  });

export const FIELD_ROWS: Row[] = [
  ratio("300 fields ÷ AutoNumeric", formatting(300), autoNumeric(), 0.7),
  ratio("300 fields in a dense grid ÷ AutoNumeric", formatting(300, true), autoNumeric(true), 1.4),
  ratio(
    "300 fields in that grid, only retyped ÷ AutoNumeric",
    cpu("noExtension", "/empty", retypeFields),
    autoNumeric(true),
  ),
  ratio("3,000 fields ÷ 300 fields", formatting(3000), formatting(300), 12),
  amount("ms of script for the first hover, with Bootstrap", firstHover("/bootstrap", "total"), 16),
  amount("ms for that hover's longest call", firstHover("/bootstrap", "longest"), 16),
  amount("ms for that hover on a field added after load", firstHover("/bootstrap-empty", "total")),
  amount("ms for the longest call of that late hover", firstHover("/bootstrap-empty", "longest"), 16),
  { ...amount("KB of heap growth from 1,000 fields to 2,000", heapGrowth), mostRounds: 1 },
];
