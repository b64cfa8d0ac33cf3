import type { Runtime, Tabs } from "webextension-polyfill";
import { browser } from "../platform/browser";
import type { Request } from "../settings/messages";
import { welcomeUrl } from "../settings/page-urls";
import { changeSite } from "./change-site";
import { injectIntoOpenTabs } from "./inject";
import { registerSendExact } from "./register-send-exact";
import { dismissNote, isNoteDismissed, noteSwitchedOn, takeSwitchedOn } from "./site-notes";
import { markRounding, showStates, toggleSite } from "./toolbar";

browser.runtime.onInstalled.addListener(({ reason }) => {
  if (reason === "install") void browser.tabs.create({ url: welcomeUrl() });
});

// Without this listener, the worker does not run when the browser starts.
browser.runtime.onStartup.addListener(() => void registerSendExact());

/** The page may be reloaded as soon as this is done. */
async function prepareReload(tabId: number | undefined, isSwitchedOn: boolean): Promise<void> {
  if (isSwitchedOn) await noteSwitchedOn(tabId);
  await registerSendExact();
}

browser.runtime.onMessage.addListener(async (message: unknown, sender: Runtime.MessageSender): Promise<unknown> => {
  const request = message as Request;
  switch (request.name) {
    case "changeSite": {
      const result = await changeSite(request.host, request.change);
      await prepareReload(sender.tab?.id, result === "saved" && "sendExact" in request.change);
      return result;
    }
    case "prepareReload":
      return prepareReload(request.tabId, request.isSwitchedOn);
    case "takeSwitchedOn":
      return takeSwitchedOn(sender.tab?.id);
    case "dismissNote":
      return dismissNote(request.note, request.host);
    case "isNoteDismissed":
      return isNoteDismissed(request.note, request.host);
    case "markTab":
      return markRounding(sender.tab?.id);
    default:
      return sender.tab?.url ?? "";
  }
});

browser.tabs.onUpdated.addListener((_, { status, url }, tab) => {
  if (status ?? url) void showStates([tab]);
});
// The registration goes first, since a page that loads before it is done gets the old one.
browser.storage.sync.onChanged.addListener(() => void registerSendExact().finally(() => showStates()));
browser.permissions.onAdded.addListener(({ origins }) => {
  if (origins?.length) void injectIntoOpenTabs(origins);
});

async function runCommand(command: string, given?: Tabs.Tab): Promise<void> {
  const tab = given ?? (await browser.tabs.query({ active: true, lastFocusedWindow: true }))[0];
  if (tab?.id === undefined) return;
  if (command === "toggle-site") return toggleSite(tab);
  // A page that has met no number field does not listen.
  await browser.tabs.sendMessage(tab.id, { name: "cycleNotation" } satisfies Request).catch(() => undefined);
}

// Firefox for Android has no commands.
(browser.commands as typeof browser.commands | undefined)?.onCommand.addListener(
  (command, tab) => void runCommand(command, tab),
);

/** Runs after a restart, an install, an update, and enabling the extension, which has no event. Each empties session storage. */
async function reachOpenTabs(): Promise<void> {
  const { hasStarted } = await browser.storage.session.get("hasStarted");
  if (hasStarted) return;
  await browser.storage.session.set({ hasStarted: true });
  await Promise.all([injectIntoOpenTabs(), registerSendExact(), showStates()]);
}

void reachOpenTabs();
