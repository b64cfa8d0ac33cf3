// What a key costs.
import type { Page } from "@playwright/test";
import type { BrowserName } from "../browsers";
import { scriptTimeOf } from "../meters";
import { amount, cpu, type Measure, ratio, type Row } from "../row";
import { settle } from "../settle";

const PROSE = [..."The 2 of us met at 10 and had lunch, then walked to the old mill by the river until sunset."].slice(
  0,
  90,
);

/** Each key gets an animation frame of its own, as a person's would. */
async function pressKeys(page: Page, keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key, { delay: 20 });
}

/** 90 keys: `length` digits and as many backspaces, again and again. `first` is typed and erased before. */
function ninetyKeys(browser: BrowserName, path: string, length: number, first = ""): Measure {
  const keys = Array.from({ length: 90 }, (_, index) =>
    index % (2 * length) < length ? String(1 + (index % 9)) : "Backspace",
  );
  return cpu(browser, path, (page) => pressKeys(page, keys), {
    async prepare(page) {
      await page.click("#n");
      if (first) await pressKeys(page, [...first, "ControlOrMeta+a", "Backspace"]);
      await settle(page);
    },
  });
}

/** The script time for a key at the end of `text`. */
function keyTime(text: string): Measure {
  const keys = Array.from({ length: 20 }, (_, index) => (index % 2 ? "Backspace" : "7"));
  return (browsers) =>
    browsers.inTab("ours", "/field", async (tab) => {
      await tab.page.click("#n");
      await tab.page.keyboard.insertText(text.slice(0, -1));
      await pressKeys(tab.page, keys);
      return (await scriptTimeOf(tab, () => pressKeys(tab.page, keys))).total / keys.length;
    });
}

/** The first letter has the label read, and the names of units taken from `Intl`. */
const firstLetterTime: Measure = (browsers) =>
  browsers.inTab("ours", "/field", async (tab) => {
    await tab.page.locator("#n").evaluate((field) => field.setAttribute("placeholder", "Total height (cm)"));
    await tab.page.click("#n");
    await pressKeys(tab.page, ["2"]);
    await settle(tab.page);
    return (await scriptTimeOf(tab, () => pressKeys(tab.page, ["m"]))).total;
  });

function proseKeyTime(browser: BrowserName): Measure {
  return (browsers) =>
    browsers.inTab(browser, "/text-field", async (tab) => {
      await tab.page.click("#n");
      return (await scriptTimeOf(tab, () => pressKeys(tab.page, PROSE))).total / PROSE.length;
    });
}

const ours = ninetyKeys("ours", "/field", 9);
const native = ninetyKeys("noExtension", "/field", 9);
const bareWidget = ninetyKeys("noExtension", "/widget", 9);
const autoNumeric = ninetyKeys("noExtension", "/peer-field", 9);

export const TYPING_ROWS: Row[] = [
  ratio("90 keys ÷ native", ours, native, 1.12),
  ratio("90 keys, empty listeners ÷ native", ninetyKeys("emptyListeners", "/field", 9), native),
  ratio("90 keys ÷ AutoNumeric", ours, autoNumeric),
  ratio("90 keys, native ÷ AutoNumeric", native, autoNumeric),
  ratio(
    "90 keys, up to 15 digits with the hint ÷ native",
    ninetyKeys("ours", "/field", 15),
    ninetyKeys("noExtension", "/field", 15),
    1.25,
  ),
  ratio("90 keys in a bare widget ÷ no extension", ninetyKeys("ours", "/widget", 9), bareWidget, 1.15),
  ratio(
    "90 keys in a bare widget, engine loaded ÷ no extension",
    ninetyKeys("ours", "/widget", 9, "1.5"),
    ninetyKeys("noExtension", "/widget", 9, "1.5"),
    1.15,
  ),
  ratio(
    "90 keys in a bare widget, empty listeners ÷ no extension",
    ninetyKeys("emptyListeners", "/widget", 9),
    bareWidget,
  ),
  ratio(
    "90 keys in AutoNumeric as a widget, engine loaded ÷ no extension",
    ninetyKeys("ours", "/peer-widget", 9, "1.5"),
    ninetyKeys("noExtension", "/peer-widget", 9, "1.5"),
    1.15,
  ),
  amount("ms of script for a key at 40 digits", keyTime("1".repeat(40)), 1),
  ...[1000, 10_000].flatMap((length) => [
    amount(`ms for a key at ${length.toLocaleString("en")} digits`, keyTime("1".repeat(length)), 16),
    amount(
      `ms for a key in a sum of ${length.toLocaleString("en")} characters`,
      keyTime(`=${"1.7/1.3+".repeat(length / 8 - 1)}1234567`),
      16,
    ),
  ]),
  amount("ms for a key in a sum with too many functions", keyTime(`=${"exp(20000)*0+".repeat(200)}17`), 50),
  amount("ms for the first letter after a number", firstLetterTime, 50),
  amount("ms of script for a key of prose in a text field", proseKeyTime("ours"), 0.05),
  amount("ms for that prose in three empty listeners", proseKeyTime("emptyListeners")),
];
