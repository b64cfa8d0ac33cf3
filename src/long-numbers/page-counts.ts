import type { Survey } from "../settings/messages";
import { tellPage } from "./page-link";
import type { Counts } from "./protocol";

/** True where a reload would let the page's world keep more long numbers. */
export function needsReload(): boolean {
  // The registered script does not run in a frame with no address of its own, so a reload would not help.
  return /^https?:$/.test(location.protocol) && tellPage({ name: "isFromStart" }) !== true;
}

/** How many long numbers the page's world has. It walks the whole table. */
export function pageCounts(): NonNullable<Survey["longNumbers"]> {
  const counts = tellPage({ name: "count" }) as Partial<Counts> | undefined;
  return { kept: Number(counts?.kept) || 0, inDoubt: Number(counts?.inDoubt) || 0, needsReload: needsReload() };
}
