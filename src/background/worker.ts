import type { Runtime, Tabs } from "webextension-polyfill";
import { browser } from "../platform/browser";
import type { Request } from "../settings/messages";
import { optionsUrl } from "../settings/options-url";
import { injectIntoOpenTabs } from "./inject";
import { keepShortcutsFrom } from "./keep-shortcuts";
import { switchSendExactOn } from "./send-exact";
import { showStates, toggleSite } from "./toolbar";

browser.runtime.onInstalled.addListener(({ reason, previousVersion }) => {
  if (reason === "install") void browser.tabs.create({ url: optionsUrl("?help") });
  else if (reason === "update") void keepShortcutsFrom(previousVersion);
});

browser.runtime.onMessage.addListener(
  (message: unknown, sender: Runtime.MessageSender, reply: (answer: unknown) => void): true => {
    const request = message as Request;
    if (request.name === "sendExact") void switchSendExactOn(request.host).then(reply);
    else reply(sender.tab?.url ?? "");
    return true;
  },
);

browser.tabs.onUpdated.addListener((_, { status, url }, tab) => {
  if (status ?? url) void showStates([tab]);
});
browser.storage.sync.onChanged.addListener(() => void showStates());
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

/** Session storage is emptied by a restart, an install, an update and a disabling, and the last of these has no event. */
async function reachOpenTabs(): Promise<void> {
  const { hasStarted } = await browser.storage.session.get("hasStarted");
  if (hasStarted) return;
  await browser.storage.session.set({ hasStarted: true });
  await Promise.all([injectIntoOpenTabs(), showStates()]);
}

void reachOpenTabs();
