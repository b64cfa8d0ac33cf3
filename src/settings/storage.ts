import { browser } from "../platform/browser";
import { SETTINGS_VERSION, type StoredItems } from "./rule";
import type { Change } from "./scope";

export interface SaveFailure {
  cause: "full" | "itemTooLarge" | "rateLimited" | "other";
  detail: string;
}

/** The cause is only in the message: Chromium names the quota, and Firefox has one error for all. */
export function failureOf(error: unknown): SaveFailure {
  const detail = error instanceof Error ? error.message : String(error);
  if (/WRITE_OPERATIONS/i.test(detail)) return { cause: "rateLimited", detail };
  if (/BYTES_?PER_?ITEM/i.test(detail)) return { cause: "itemTooLarge", detail };
  return { cause: /quota|MAX_?ITEMS/i.test(detail) ? "full" : "other", detail };
}

export async function loadItems(): Promise<StoredItems> {
  // `replaceItems` leaves a null if it is interrupted.
  return Object.fromEntries(Object.entries(await browser.storage.sync.get(null)).filter(([, item]) => item !== null));
}

/** The options pages, the popup and the background take turns, so that none overwrites another's edit. */
function withLock(write: () => Promise<void>): Promise<void> {
  return navigator.locks.request("settings", write).then(() => undefined);
}

/** Applies a change to one item as it is stored now. */
export function saveChange(key: string, change: Change): Promise<void> {
  return withLock(async () => {
    const stored = await browser.storage.sync.get([key, "version"]);
    const next = change(stored[key] ?? undefined);
    if (next === undefined) await browser.storage.sync.remove(key);
    else await browser.storage.sync.set({ [key]: next, version: stored.version ?? SETTINGS_VERSION });
  });
}

/** Replaces all the settings, or none of them. */
export function replaceItems(items: StoredItems): Promise<void> {
  const { sync } = browser.storage;
  return withLock(async () => {
    const leftovers = Object.entries(await sync.get(null)).filter(([key]) => !Object.hasOwn(items, key));
    const leftoverKeys = leftovers.map(([key]) => key);
    try {
      // One write is atomic, so the same write sets the items to be removed to null.
      await sync.set({ ...Object.fromEntries(leftoverKeys.map((key) => [key, null])), ...items });
    } catch (error) {
      if (failureOf(error).cause !== "full") throw error;
      // Even nulls count against the quota, so the old items are removed first, and restored if the write fails.
      await sync.remove(leftoverKeys);
      return sync.set(items).catch(async (again: unknown) => {
        await sync.set(Object.fromEntries(leftovers));
        throw again;
      });
    }
    // A null that stays is read as no item.
    await sync.remove(leftoverKeys).catch(() => undefined);
  });
}
