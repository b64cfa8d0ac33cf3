import { JSON, Map, now, PerformanceObserver, URL } from "../../../platform/built-ins";
import { guarded } from "../../../platform/faults";
import { type Patch, wrapMethod } from "../../../platform/patch";
import { scanNumbers } from "../../scan/scanner";
import type { ContentLink } from "../content-link";
import { judgeTexts } from "../table/find-floats";
import type { MeaningTable } from "../table/meaning-table";
import type { Suspect } from "../table/verdict";
import type { Outcomes } from "./outcomes";

/** A request that begins this soon after a text was made may carry it. */
const SENT_WITHIN_MS = 2000;

/** How many calls of `fetch` are under way to each path. The page's own wrapper may add a query. */
const underWay = new Map<string, number>();
const pathOf = (address: string): string =>
  URL.canParse(address, document.baseURI) ? new URL(address, document.baseURI).href.replace(/[?#].*/, "") : "";

function count(address: string, change: number): boolean {
  const path = pathOf(address);
  const calls = (underWay.get(path) ?? 0) + change;
  if (calls > 0) underWay.set(path, calls);
  else underWay.delete(path);
  return calls >= 0;
}

export const noteFetch = (address: string): void => void count(address, 1);

/** A page may have taken `fetch` before it was wrapped. Its requests then show only in the resource timing, once they have ended. */
export function watchUnseenFetches(table: MeaningTable, link: ContentLink, outcomes: Outcomes): Patch[] {
  const startedAt = now();
  /** The JSON with a float of the latest press that made any. A page may store it again after it has sent it. */
  let made: { suspect: Suspect; press: number; firstAt: number; lastAt: number } | undefined;
  const suspectIn = (text: string): Suspect | undefined =>
    judgeTexts([text], { within: "body" }, table).verdicts.find((each) => each.action !== "leave")?.suspect;

  function noteJson(json: string): void {
    let hasFloat = false;
    scanNumbers(json, (start, end) => (hasFloat = table.isKnownFloat(json.slice(start, end))));
    const suspect = hasFloat && link.syncFields()?.mayAsk ? suspectIn(json) : undefined;
    if (!suspect) return;
    const [{ press }, time] = [table, now()];
    made = { suspect, press, firstAt: made?.press === press ? made.firstAt : time, lastAt: time };
  }
  function check({ name, startTime, initiatorType }: PerformanceResourceTiming): void {
    if (initiatorType !== "fetch" || count(name, -1) || startTime < startedAt) return;
    // The two clocks are rounded in their own ways.
    const isAfterJson = made && startTime > made.firstAt - 2 && startTime < made.lastAt + SENT_WITHIN_MS;
    const suspect = suspectIn(name) ?? (isAfterJson ? made?.suspect : undefined);
    if (suspect) outcomes.noteUnseen(suspect);
  }
  const observer = new PerformanceObserver((list) => {
    guarded("check a request", () => (list.getEntries() as PerformanceResourceTiming[]).forEach(check));
  });
  return [
    () => (observer.observe({ type: "resource" }), () => (observer.disconnect(), underWay.clear())),
    () =>
      wrapMethod(JSON, "stringify", (stringify) => (...args) => {
        const json = stringify.apply(JSON, args);
        if (typeof json === "string") guarded("check JSON", () => noteJson(json));
        return json;
      }),
  ];
}
