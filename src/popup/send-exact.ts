import { browser } from "../platform/browser";
import type { LiveSettings } from "../settings/live-settings";
import type { Request, SiteChange } from "../settings/messages";
import { changeRule } from "../settings/scope";
import { byId } from "../settings-form/dom";

interface Page {
  tabId: number;
  site: string;
  hasEdits: boolean;
}

/** The popup's buttons about long numbers. What they change counts from the page's next load. */
export function setUpSendExact(settings: LiveSettings, currentPage: () => Page | undefined): void {
  async function prepareReload({ tabId }: Page, isSwitchedOn: boolean): Promise<void> {
    await settings.save();
    await browser.runtime.sendMessage({ name: "prepareReload", tabId, isSwitchedOn } satisfies Request);
  }

  /** Where the user has edited the page, the footer is left to ask for the reload. */
  async function apply(change?: SiteChange): Promise<void> {
    const page = currentPage();
    if (!page) return;
    const { site, tabId } = page;
    if (change) settings.edit({ site }, changeRule({ site }, change));
    await prepareReload(page, change !== undefined && "sendExact" in change);
    if (settings.hasUnsaved || (change && page.hasEdits)) return;
    await browser.tabs.reload(tabId);
    window.close();
  }

  byId("switch-on").addEventListener("click", () => void apply({ sendExact: true }));
  byId("all-as-text").addEventListener("click", () => void apply({ asText: "all" }));
  byId("as-numbers").addEventListener("click", () => void apply({ asText: "none" }));
  byId("reload").addEventListener("click", () => void apply());
  const sendExactSwitch = byId<HTMLInputElement>("sendExact");
  sendExactSwitch.addEventListener("change", () => {
    const page = currentPage();
    if (page && sendExactSwitch.checked) void prepareReload(page, true);
  });
}
