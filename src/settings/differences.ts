import { SITE_PREFIX } from "./hosts";
import { isRecord, type StoredItems } from "./rule";
import type { Scope } from "./scope";

export interface Difference {
  scope: Scope;
  kind: "added" | "changed" | "removed";
}

/** Storage does not keep the order of keys, so they are sorted for comparing. */
function canonical(item: unknown): string {
  return JSON.stringify(item, (_, value: unknown) =>
    isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value,
  );
}

/** The rules that replacing `before` with `after` would add, change or remove. */
export function differences(before: StoredItems, after: StoredItems): Difference[] {
  const keys = [...new Set([...Object.keys(before), ...Object.keys(after)])].sort();
  return keys.flatMap((key): Difference[] => {
    if (key === "defaults") {
      return canonical(before[key] ?? {}) === canonical(after[key] ?? {}) ? [] : [{ scope: {}, kind: "changed" }];
    }
    if (!key.startsWith(SITE_PREFIX) || canonical(before[key]) === canonical(after[key])) return [];
    return [
      {
        scope: { site: key.slice(SITE_PREFIX.length) },
        kind: !(key in before) ? "added" : key in after ? "changed" : "removed",
      },
    ];
  });
}
