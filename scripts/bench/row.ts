import type { BrowserName, Browsers, Tab, TabOptions } from "./browsers";
import { cpuOf } from "./meters";

export type Measure = (browsers: Browsers) => Promise<number>;

/** One line of the report. */
export interface Row {
  name: string;
  /** The most that the median may be. */
  goal?: number;
  measure: Measure;
  /** With this, the row reports `measure` divided by it. */
  against?: Measure;
  /** The unit of the two sides of a ratio, where it is not ms. */
  unit?: string;
  /** For a figure that hardly varies. */
  mostRounds?: number;
}

export const ratio = (name: string, measure: Measure, against: Measure, goal?: number): Row => ({
  name,
  measure,
  against,
  goal,
});
export const amount = (name: string, measure: Measure, goal?: number): Row => ({ name, measure, goal });

/** Measures the main thread's CPU time for `work` in a new tab, after `prepare`. */
export function cpu(
  browser: BrowserName,
  path: string,
  work: (page: Tab["page"]) => Promise<unknown>,
  { prepare, ...options }: TabOptions & { prepare?: typeof work } = {},
): Measure {
  async function measure(tab: Tab): Promise<number> {
    await prepare?.(tab.page);
    return cpuOf(tab, () => work(tab.page));
  }
  return (browsers) => browsers.inTab(browser, path, measure, options);
}
