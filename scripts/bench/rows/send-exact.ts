// What a site pays with "Keep every digit" on, which is the setting `sendExact`.
import type { Page } from "@playwright/test";
import type { BrowserName } from "../browsers";
import { heapOf } from "../meters";
import { longId, recordsJson } from "../records";
import { cpu, type Measure, ratio, type Row } from "../row";

declare const window: { texts: string[]; value: unknown };

const rule = { sendExact: true };
/** One call is too short to measure well. Ten times 8,000 numbers still fit in the table of known numbers. */
const CALLS = 10;

/** Ids that count up share a float by the thousand. */
const nextId = (index: number): string => String(BigInt(longId(0)) + BigInt(index));
const longAmount = (index: number): string => `${index + 1}.123456789012345678`;

interface Load {
  /** Makes each record's number. Without it, that is a short id. */
  numberOf?: (index: number) => string | number;
  /** The page has a table of 10,000 rows. */
  hasTable?: boolean;
  megabytes?: number;
  calls?: number;
}

/** Gives the page a text for each call. No long number is in two of them, so each parse meets new numbers. */
async function loadTexts(page: Page, { numberOf, hasTable, megabytes = 1, calls = CALLS }: Load): Promise<void> {
  if (hasTable) {
    await page.evaluate(
      'document.body.innerHTML = "<p><a href=#>row</a> text".repeat(10000), document.body.offsetHeight',
    );
  }
  const texts = Array.from({ length: calls }, (_, call) =>
    recordsJson(megabytes, numberOf && ((index) => numberOf(call * 8000 * megabytes + index))),
  );
  await page.evaluate((all) => void (window.texts = all), texts);
}

const parseTexts = (page: Page): Promise<void> => page.evaluate(() => window.texts.forEach((text) => JSON.parse(text)));

function parsing(browser: BrowserName, load: Load): Measure {
  return cpu(browser, "/empty", parseTexts, { rule, prepare: (page) => loadTexts(page, load) });
}

function stringifying(browser: BrowserName, load: Load): Measure {
  async function prepare(page: Page): Promise<void> {
    await loadTexts(page, { ...load, calls: 1 });
    await page.evaluate(() => void (window.value = JSON.parse(window.texts[0]!)));
  }
  // Reading the result makes V8 join its pieces, as sending it would.
  const stringify = (page: Page): Promise<void> =>
    page.evaluate((calls) => {
      for (let call = 0; call < calls; call++) JSON.stringify(window.value).indexOf("\0");
    }, load.calls ?? CALLS);
  return cpu(browser, "/empty", stringify, { rule, prepare });
}

/** The KB that stay in memory when the page has dropped both the text and what it parsed. */
function heapKept(megabytes: number): Measure {
  return (browsers) =>
    browsers.inTab(
      "ours",
      "/empty",
      async (tab) => {
        const before = await heapOf(tab, { withTypedArrays: true });
        await loadTexts(tab.page, { numberOf: longId, megabytes, calls: 1 });
        await parseTexts(tab.page);
        await tab.page.evaluate(() => void (window.texts = []));
        return (await heapOf(tab, { withTypedArrays: true })) - before;
      },
      { rule },
    );
}

function againstNoExtension(name: string, measureIn: (browser: BrowserName) => Measure, goal?: number): Row {
  return ratio(`sendExact: ${name} ÷ no extension`, measureIn("ours"), measureIn("noExtension"), goal);
}

/** The second row shows how the browser's own time grows. */
function tenTimesTheSize(name: string, measure: (browser: BrowserName, load: Load) => Measure): Row[] {
  const sized = (browser: BrowserName, megabytes: number): Measure =>
    measure(browser, { numberOf: longId, megabytes, calls: 1 });
  return [
    ratio(`sendExact: ${name} 10 MB ÷ 1 MB, with ids`, sized("ours", 10), sized("ours", 1), 12),
    ratio(
      `sendExact: ${name} 10 MB ÷ 1 MB, the same with no extension`,
      sized("noExtension", 10),
      sized("noExtension", 1),
    ),
  ];
}

export const SEND_EXACT_ROWS: Row[] = [
  againstNoExtension("parse 1 MB, no long number", (browser) => parsing(browser, {}), 1.3),
  againstNoExtension("parse 1 MB, 8,000 ids", (browser) => parsing(browser, { numberOf: longId }), 3),
  againstNoExtension("parse 1 MB, 8,000 amounts with 18 decimals", (browser) =>
    parsing(browser, { numberOf: longAmount }),
  ),
  againstNoExtension("parse 1 MB, 8,000 ordinary floats", (browser) =>
    parsing(browser, { numberOf: (index) => Math.sqrt(index + 2.5) }),
  ),
  againstNoExtension("stringify 1 MB, no known number", (browser) => stringifying(browser, {}), 1.1),
  ratio(
    "stringify 1 MB with empty scripts ÷ no extension",
    stringifying("emptyScripts", {}),
    stringifying("noExtension", {}),
  ),
  againstNoExtension("stringify 1 MB, 8,000 ids", (browser) => stringifying(browser, { numberOf: longId }), 4),
  againstNoExtension("stringify 1 MB, 8,000 known amounts", (browser) =>
    stringifying(browser, { numberOf: longAmount }),
  ),
  ...tenTimesTheSize("parse", parsing),
  ...tenTimesTheSize("stringify", stringifying),
  ratio(
    "sendExact: parse 10 MB ÷ 1 MB, with consecutive ids beside a large table",
    parsing("ours", { numberOf: nextId, hasTable: true, megabytes: 10, calls: 1 }),
    parsing("ours", { numberOf: nextId, hasTable: true, calls: 1 }),
    12,
  ),
  {
    ...ratio("sendExact: memory kept after 10 MB ÷ after 1 MB", heapKept(10), heapKept(1), 12),
    unit: "KB",
    mostRounds: 3,
  },
];
