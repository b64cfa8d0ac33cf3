// What a request costs more once a long number has been entered.
import type { Page } from "@playwright/test";
import { longId, MEGABYTE, recordsJson } from "../records";
import { amount, type Measure, type Row } from "../row";

const LONG_ID = "1234567890123456789";
/** Its float is 1. */
const NEARLY_ONE = "0.999999999999999999";

/** The network's own time varies by more than all of ours, so this takes its place. It only reads the body. */
const FAKE_FETCH = `{
  const response = new Response();
  window.fetch = window.fakeFetch = async (_, { body } = {}) => (body?.endsWith?.("}"), response);
}`;

interface Scenario {
  /** A JSON value that fills the body. The entered number follows it, as a float. */
  filler: () => string;
  entered?: string;
  isBinary?: boolean;
  sendExact?: boolean;
}

/** The ms for which a call of `fetch` holds the page up. */
function timeFetch(page: Page, filler: string, isBinary: boolean): Promise<number> {
  return page.evaluate(
    (given) => {
      // JSON.stringify is not used, since with sendExact it would restore the digits before `fetch` is called.
      const bytes = new TextEncoder().encode(
        `{"rows":${given.filler},"n":${Number(document.querySelector("input")!.value)}}`,
      );
      if (given.isBinary) for (let at = 0; at < given.filler.length; at++) bytes[at] = Math.imul(at, 0x9e3779b1) >>> 24;
      let time = 0;
      for (let round = 0; round < 30; round++) {
        const body = given.isBinary ? bytes : new TextDecoder().decode(bytes);
        const start = performance.now();
        // The last thing that the user did was an edit, so no dialog opens.
        void fetch("/api", { method: "POST", body });
        time += performance.now() - start;
      }
      return time / 30;
    },
    { filler, isBinary },
  );
}

function extraTime({ filler, entered = LONG_ID, isBinary = false, sendExact = false }: Scenario): Measure {
  return async (browsers) => {
    const timeWith = (number: string, rule: { sendExact?: boolean }): Promise<number> =>
      browsers.inTab(
        "ours",
        "/field",
        async ({ page }) => {
          await page.click("#n");
          await page.keyboard.insertText(number);
          if (number === entered) await page.waitForFunction("fetch !== fakeFetch", undefined, { timeout: 5000 });
          return timeFetch(page, filler(), isBinary);
        },
        { rule, initScript: FAKE_FETCH },
      );
    return (await timeWith(entered, { sendExact })) - (await timeWith("1234", {}));
  };
}

/** A list of this token that leaves just enough of a megabyte for the rest of the body. */
const listOf = (token: (index: number) => string) => (): string =>
  `[${Array.from({ length: (MEGABYTE - 100) / (token(0).length + 1) }, (_, index) => token(index)).join()}]`;

const small = (): string => recordsJson(0.1);
const large = (): string => recordsJson(1);

export const REQUEST_ROWS: Row[] = [
  amount("ms more for a request of 100 KB", extraTime({ filler: small }), 1),
  amount("ms more for that request when its digits are restored", extraTime({ filler: small, sendExact: true }), 1),
  amount("ms more for a request of 1 MB of ordinary JSON", extraTime({ filler: large }), 16),
  amount(
    "ms more for a request of 1 MB of 1s, with 0.999… entered",
    extraTime({ filler: listOf(() => "1"), entered: NEARLY_ONE }),
    16,
  ),
  amount(
    "ms more for a request of 1 MB that is one run of 1s",
    extraTime({ filler: () => "1".repeat(MEGABYTE - 100), entered: NEARLY_ONE }),
    16,
  ),
  amount("ms more for a request of 1 MB of long numbers", extraTime({ filler: listOf(longId) }), 16),
  amount("ms more for a request of 1 MB of binary data", extraTime({ filler: large, isBinary: true }), 16),
];
