import { recordFault } from "../platform/faults";
import { idleApi, isExtensionAlive } from "../platform/idle-api";
import type { Request } from "../settings/messages";
import { hostOf, siteKeysFor } from "../settings/hosts";
import type { StoredItems } from "../settings/rule";

/** The stored items that concern this frame, and where the frame is. */
export interface FrameSettings {
  items: StoredItems;
  host: string;
  ancestorHosts: string[];
}

async function ancestorOrigins(): Promise<string[]> {
  if (window === top) return [];
  const origins = [...((location.ancestorOrigins as DOMStringList | undefined) ?? [])];
  if (origins.length > 0 && origins.at(-1) !== "null") return origins;
  // Firefox hides an origin under a strict referrer policy, and older versions have no such list.
  const tabUrl = await idleApi.runtime.sendMessage({ name: "tabUrl" } satisfies Request);
  return [...origins, String(tabUrl)];
}

export interface SettingsWatch {
  /** Resolves once the first read is over. */
  ready: Promise<void>;
  reload(): Promise<void>;
  stop(): void;
}

/** Calls `use` with this frame's settings, now and after each change. */
export function watchFrameSettings(use: (settings: FrameSettings) => void): SettingsWatch {
  let keys: string[] = [];
  let isStopped = false;
  async function load(): Promise<void> {
    const ancestorHosts = (await ancestorOrigins()).map(hostOf).filter(Boolean);
    // about:blank and srcdoc frames have their parent's origin, and a sandboxed one has none.
    const host = hostOf(location.href) || hostOf(origin) || (ancestorHosts[0] ?? "");
    keys = ["defaults", ...new Set([host, ...ancestorHosts].flatMap(siteKeysFor))];
    const items = await idleApi.storage.sync.get(keys);
    if (!isStopped) use({ items, host, ancestorHosts });
  }
  // With no settings it is not known whether the site is switched off, so its fields stay native.
  const reload = (): Promise<void> => load().catch((error: unknown) => recordFault("read its settings", error));
  const onChanged = (changes: object): void => void (keys.some((key) => key in changes) && reload());

  idleApi.storage.sync.onChanged.addListener(onChanged);
  return {
    ready: reload(),
    reload,
    stop(): void {
      isStopped = true;
      if (isExtensionAlive()) idleApi.storage.sync.onChanged.removeListener(onChanged);
    },
  };
}
