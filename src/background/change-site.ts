import { siteToEdit } from "../settings/hosts";
import type { SiteChange } from "../settings/messages";
import { changeRule, storageKeyOf } from "../settings/scope";
import { failureOf, loadItems, saveChange, type SaveFailure } from "../settings/storage";

/** Stores what a hint's offer asked for. A content script cannot share the lock under which settings are written. */
export async function changeSite(host: string, change: SiteChange): Promise<SaveFailure | "saved"> {
  try {
    const scope = { site: siteToEdit(await loadItems(), host) };
    await saveChange(storageKeyOf(scope), changeRule(scope, change));
    return "saved";
  } catch (error) {
    return failureOf(error);
  }
}
