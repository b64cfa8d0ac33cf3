import browser from "webextension-polyfill";
import type { Request } from "../settings/messages";

browser.runtime.onMessage.addListener((message: unknown, sender: browser.Runtime.MessageSender) =>
  (message as Request).name === "tabUrl" ? Promise.resolve(sender.tab?.url ?? "") : undefined,
);

browser.commands.onCommand.addListener((command, tab) => {
  // A page with no content script has no field to change.
  if (command === "cycle-notation" && tab?.id)
    browser.tabs.sendMessage(tab.id, { name: "cycleNotation" } satisfies Request).catch(() => undefined);
});
