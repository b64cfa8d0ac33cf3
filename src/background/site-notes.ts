import { browser } from "../platform/browser";
import type { SiteNote } from "../settings/messages";

// What the notes about a site must know across its pages. Session storage is in memory, and ends with the browser.

const { session } = browser.storage;
const dismissedKey = (note: SiteNote, host: string): string => `dismissed ${note} ${host}`;
const switchedOnKey = (tabId: number | undefined): string => `switchedOn ${tabId}`;
const has = async (key: string): Promise<boolean> => key in (await session.get(key));

export const dismissNote = (note: SiteNote, host: string): Promise<void> =>
  session.set({ [dismissedKey(note, host)]: true });
export const isNoteDismissed = (note: SiteNote, host: string): Promise<boolean> => has(dismissedKey(note, host));
export const noteSwitchedOn = (tabId: number | undefined): Promise<void> =>
  session.set({ [switchedOnKey(tabId)]: true });

export async function takeSwitchedOn(tabId: number | undefined): Promise<boolean> {
  const wasSwitchedOn = await has(switchedOnKey(tabId));
  await session.remove(switchedOnKey(tabId));
  return wasSwitchedOn;
}
