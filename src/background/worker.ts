import browser from "webextension-polyfill";
import type { Request } from "../settings/messages";
import { injectIntoOpenTabs } from "./inject";
import { showStates, toggleSite } from "./toolbar";

browser.runtime.onInstalled.addListener(({ reason }) => {
  if (reason === "install") void browser.runtime.openOptionsPage();
});

browser.runtime.onMessage.addListener((message: unknown, sender: browser.Runtime.MessageSender) =>
  (message as Request).name === "tabUrl" ? Promise.resolve(sender.tab?.url ?? "") : undefined,
);

browser.tabs.onUpdated.addListener((_, { status, url }, tab) => {
  if (status ?? url) void showStates([tab]);
});
browser.storage.sync.onChanged.addListener(() => void showStates());
browser.permissions.onAdded.addListener(({ origins }) => {
  if (origins?.length) void injectIntoOpenTabs(origins);
});

// Firefox for Android has no commands.
(browser.commands as typeof browser.commands | undefined)?.onCommand.addListener((command, tab) => {
  if (tab?.id === undefined) return;
  if (command === "toggle-site") void toggleSite(tab);
  // A page with no content script has no field to change.
  else browser.tabs.sendMessage(tab.id, { name: "cycleNotation" } satisfies Request).catch(() => undefined);
});

/** Session storage is emptied by an install, an update and a disabling, and the last of these has no event. */
async function reachOpenTabs(): Promise<void> {
  const { hasStarted } = await browser.storage.session.get("hasStarted");
  if (hasStarted) return;
  await browser.storage.session.set({ hasStarted: true });
  await Promise.all([injectIntoOpenTabs(), showStates()]);
}

void reachOpenTabs();
