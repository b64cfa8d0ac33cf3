import browser from "webextension-polyfill";
import { hostOf } from "../settings/hosts";
import type { LastField, Request } from "../settings/messages";

export type TabState =
  | { kind: "closed" | "file" }
  | { kind: "noAccess"; host: string; origins: string[] }
  | { kind: "ready"; host: string; lastField?: LastField };

async function lastFieldIn(tabId: number, frameIds: number[]): Promise<LastField | undefined> {
  const ask = (frameId: number): Promise<unknown> =>
    // A frame that the content script could not reach has no field to name.
    browser.tabs.sendMessage(tabId, { name: "lastField" } satisfies Request, { frameId }).catch(() => undefined);
  const fields = (await Promise.all(frameIds.map(ask))) as (LastField | undefined)[];
  return fields.filter((field) => field?.host).sort((a, b) => (b?.focusedAt ?? 0) - (a?.focusedAt ?? 0))[0];
}

/** What the extension can do in the active tab. */
export async function inspectTab(): Promise<TabState> {
  const [tab] = await browser.tabs.query({ active: true, currentWindow: true });
  const url = tab?.url ?? "";
  if (tab?.id === undefined || !/^(?:https?|file):/.test(url)) return { kind: "closed" };
  if (url.startsWith("file:")) return { kind: "file" };

  const host = hostOf(url);
  const { protocol, hostname } = new URL(url);
  const origins = [`${protocol}//${hostname}/*`];
  if (!(await browser.permissions.contains({ origins }))) return { kind: "noAccess", host, origins };
  try {
    // This lists the frames with no further permission, and fails where the browser keeps extensions out, as on its store.
    const frames = await browser.scripting.executeScript({
      target: { tabId: tab.id, allFrames: true },
      func: () => true,
      injectImmediately: true,
    });
    const frameIds = frames.map(({ frameId }) => frameId);
    return frameIds.includes(0)
      ? { kind: "ready", host, lastField: await lastFieldIn(tab.id, frameIds) }
      : { kind: "closed" };
  } catch {
    return { kind: "closed" };
  }
}
