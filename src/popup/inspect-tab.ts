import { browser } from "../platform/browser";
import { hostOf, siteToEdit } from "../settings/hosts";
import type { ContentScope, LastField, Survey } from "../settings/messages";
import type { StoredItems } from "../settings/rule";
import { hasRule, type Scope } from "../settings/scope";

/** A field, with the host of its own frame. */
export type FramedField = LastField & { host: string };

export type TabState =
  | { kind: "closed" | "file" }
  | { kind: "noAccess"; host: string; origins: string[]; isPrivate: boolean }
  | { kind: "ready"; host: string; tabId: number; isPrivate: boolean; lastField?: FramedField };

/** What the extension can do in the active tab, as far as that is known without asking the page. */
export async function inspectTab(): Promise<TabState> {
  const [tab] = await browser.tabs.query({ active: true, currentWindow: true });
  const url = tab?.url ?? "";
  if (tab?.id === undefined || !/^(?:https?|file):/.test(url)) return { kind: "closed" };
  if (url.startsWith("file:")) return { kind: "file" };

  const host = hostOf(url);
  const { protocol, hostname } = new URL(url);
  const origins = [`${protocol}//${hostname}/*`];
  return (await browser.permissions.contains({ origins }))
    ? { kind: "ready", host, tabId: tab.id, isPrivate: tab.incognito }
    : { kind: "noAccess", host, origins, isPrivate: tab.incognito };
}

/** What each frame has found, or undefined where the browser blocks extensions, as on its store. */
export async function surveyTab(tabId: number): Promise<Survey[] | undefined> {
  const frames = await browser.scripting
    .executeScript({
      target: { tabId, allFrames: true },
      func: () => (globalThis as ContentScope).surveyFrame?.(),
      injectImmediately: true,
    })
    .catch(() => []);
  if (!frames.some(({ frameId }) => frameId === 0)) return undefined;
  return frames.flatMap(({ result }) => (result as Survey | null | undefined) ?? []);
}

export function lastFieldIn(surveys: Survey[]): FramedField | undefined {
  const fields = surveys.flatMap(({ host, lastField }) => (host && lastField ? { ...lastField, host } : []));
  return fields.sort((a, b) => b.focusedAt - a.focusedAt)[0];
}

/** A field's rule belongs to the site of its own frame. It covers the field's column, unless the field has one of its own. */
export function fieldScopeOf(
  { host, selector, columnSelector, label }: FramedField,
  items: StoredItems,
): Required<Scope> {
  const own = { site: siteToEdit(items, host), selector, label };
  return columnSelector && !hasRule(items, own) ? { ...own, selector: columnSelector } : own;
}
