import type { Tabs } from "webextension-polyfill";
import { browser } from "../platform/browser";
import off16 from "../../icons/off-16.png?no-inline";
import off32 from "../../icons/off-32.png?no-inline";
import { translate } from "../platform/translate";
import { hostOf, siteToEdit } from "../settings/hosts";
import type { StoredItems } from "../settings/rule";
import { effectiveRule, storageKeyOf, switchSite } from "../settings/scope";
import { loadItems, saveChange } from "../settings/storage";

const BADGE_GREY = "#5f6368";
const BADGE_AMBER = "#f7c14b";
const ROUNDING_MARK = "≈";

const webHostOf = ({ url = "" }: Tabs.Tab): string => (url.startsWith("http") ? hostOf(url) : "");
const isOn = (items: StoredItems, host: string): boolean => effectiveRule(items, { site: host || undefined }).enabled;

async function showState(tab: Tabs.Tab, items: StoredItems): Promise<void> {
  const tabId = tab.id;
  const enabled = isOn(items, webHostOf(tab));
  // The browser takes the mark away with its page.
  if (enabled && (await browser.action.getBadgeText({ tabId })) === ROUNDING_MARK) return;
  const path = enabled ? { 16: "/icons/on-16.png", 32: "/icons/on-32.png" } : { 16: off16, 32: off32 };
  await Promise.all([
    browser.action.setIcon({ tabId, path }),
    browser.action.setTitle({ tabId, title: translate(enabled ? "extensionName" : "toolbarOff") }),
    browser.action.setBadgeText({ tabId, text: enabled ? "" : translate("badgeOff") }),
    browser.action.setBadgeBackgroundColor({ tabId, color: BADGE_GREY }),
  ]);
}

/** Shows on the toolbar icon whether the site in each tab is switched off. */
export async function showStates(tabs?: Tabs.Tab[]): Promise<void> {
  const items = await loadItems();
  // A tab can close meanwhile.
  await Promise.allSettled((tabs ?? (await browser.tabs.query({}))).map((tab) => showState(tab, items)));
}

/** Marks the toolbar icon for a page that shows rounded ids, or has a warning in a frame that is out of sight. */
export async function markRounding(tabId: number | undefined): Promise<void> {
  // The tab can close meanwhile.
  await Promise.allSettled([
    browser.action.setBadgeText({ tabId, text: ROUNDING_MARK }),
    browser.action.setBadgeBackgroundColor({ tabId, color: BADGE_AMBER }),
    browser.action.setTitle({ tabId, title: translate("toolbarRounding") }),
  ]);
}

async function askForClick(tabId: number | undefined, title: string): Promise<void> {
  await browser.action.setBadgeText({ tabId, text: "!" });
  await browser.action.setTitle({ tabId, title });
}

/** In a private window the popup opens instead, and warns that the site's name would be stored. */
async function leaveToPopup({ id, windowId }: Tabs.Tab): Promise<void> {
  try {
    // Older Firefox opens it only while the key press is being handled, so nothing may be awaited first.
    await browser.action.openPopup({ windowId });
  } catch {
    // Chrome has the call from version 127.
    await askForClick(id, translate("privateWindow"));
  }
}

export async function toggleSite(tab: Tabs.Tab): Promise<void> {
  const host = webHostOf(tab);
  if (host === "") return;
  if (tab.incognito) return leaveToPopup(tab);
  const items = await loadItems();
  const site = siteToEdit(items, host);
  try {
    await saveChange(storageKeyOf({ site }), switchSite(items, site, !isOn(items, host)));
  } catch {
    await askForClick(tab.id, translate("toolbarNotSaved"));
  }
}
