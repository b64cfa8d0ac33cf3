import type Browser from "webextension-polyfill";

declare const chrome: Browser.Browser;

/** The few calls of an idle frame. They skip the polyfill, so that such a frame does not have to run it. */
export const idleApi: Pick<Browser.Browser, "runtime" | "storage"> = chrome;

/** Chromium leaves a content script running when its extension is disabled, updated or removed. */
export function isExtensionAlive(): boolean {
  return Boolean(idleApi.runtime?.id);
}
