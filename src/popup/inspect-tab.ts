import browser from "webextension-polyfill";
import { hostOf } from "../settings/hosts";
import type { LastField, Request } from "../settings/messages";

export type TabState =
  | { kind: "closed" | "file" }
  | { kind: "noAccess"; host: string; origins: string[] }
  | { kind: "ready"; host: string; tabId: number; lastField?: LastField };

/** What the extension can do in the active tab, as far as the browser can tell without the page. */
export async function inspectTab(): Promise<TabState> {
  const [tab] = await browser.tabs.query({ active: true, currentWindow: true });
  const url = tab?.url ?? "";
  if (tab?.id === undefined || !/^(?:https?|file):/.test(url)) return { kind: "closed" };
  if (url.startsWith("file:")) return { kind: "file" };

  const host = hostOf(url);
  const { protocol, hostname } = new URL(url);
  const origins = [`${protocol}//${hostname}/*`];
  return (await browser.permissions.contains({ origins }))
    ? { kind: "ready", host, tabId: tab.id }
    : { kind: "noAccess", host, origins };
}

async function frameIdsOf(tabId: number): Promise<number[]> {
  // This needs no further permission, and fails where the browser keeps extensions out, as on its store.
  const frames = await browser.scripting
    .executeScript({ target: { tabId, allFrames: true }, func: () => true, injectImmediately: true })
    .catch(() => []);
  return frames.map(({ frameId }) => frameId);
}

/** Adds what only the page can tell. A page that is busy, or shows an alert, takes its time. */
export async function askPage(tab: TabState): Promise<TabState> {
  if (tab.kind !== "ready") return tab;
  const frameIds = await frameIdsOf(tab.tabId);
  if (!frameIds.includes(0)) return { kind: "closed" };
  const ask = (frameId: number): Promise<unknown> =>
    // A frame that has met no number field does not listen.
    browser.tabs.sendMessage(tab.tabId, { name: "lastField" } satisfies Request, { frameId }).catch(() => undefined);
  const fields = (await Promise.all(frameIds.map(ask))) as (LastField | undefined)[];
  const [lastField] = fields.filter((field) => field?.host).sort((a, b) => (b?.focusedAt ?? 0) - (a?.focusedAt ?? 0));
  return { ...tab, lastField };
}
