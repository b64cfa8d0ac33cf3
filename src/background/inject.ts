import { browser } from "../platform/browser";
import type { ContentScope } from "../settings/messages";

type DeclaredScript = { js?: string[]; world?: "MAIN" | "ISOLATED" };

/** A copy from before an update does not count, since the new extension gets a new global scope. */
async function framesWithoutScripts(tabId: number): Promise<number[]> {
  const frames = await browser.scripting.executeScript({
    target: { tabId, allFrames: true },
    func: () => (globalThis as ContentScope).surveyFrame !== undefined,
    injectImmediately: true,
  });
  return frames.filter(({ result }) => result !== true).map(({ frameId }) => frameId);
}

async function injectIntoFrame(tabId: number, frameId: number): Promise<void> {
  // One after the other: the facade must be there before the content script asks for it.
  for (const { js: files, world } of (browser.runtime.getManifest().content_scripts ?? []) as DeclaredScript[]) {
    await browser.scripting.executeScript({
      target: { tabId, frameIds: [frameId] },
      files,
      world,
      injectImmediately: true,
    });
  }
}

async function injectIntoTab(tabId: number): Promise<void> {
  // One call for each frame, as one that has gone would fail a call for all.
  await Promise.allSettled((await framesWithoutScripts(tabId)).map((frameId) => injectIntoFrame(tabId, frameId)));
}

/** Brings the content scripts to the open frames that lack them. An orphaned copy gives way to the new one. */
export async function injectIntoOpenTabs(origins: string[] = ["<all_urls>"]): Promise<void> {
  const tabs = await browser.tabs.query({ url: origins, discarded: false });
  // The browser's own pages and its store refuse.
  await Promise.allSettled(tabs.flatMap(({ id }) => id ?? []).map(injectIntoTab));
}
