import type { Survey } from "../settings/messages";
import { tellPage } from "./page-link";
import type { Counts } from "./protocol";

/** How many long numbers the page's world has, and whether a reload would let it keep more. */
export function pageCounts(): NonNullable<Survey["longNumbers"]> {
  const counts = tellPage({ name: "count" }) as Partial<Counts> | undefined;
  // The registered script does not run in a frame with no address of its own, so a reload would not help.
  const needsReload = counts?.isFromStart !== true && /^https?:$/.test(location.protocol);
  return { kept: Number(counts?.kept) || 0, inDoubt: Number(counts?.inDoubt) || 0, needsReload };
}
