import { isAcceptable } from "./acceptable";
import { SITE_PREFIX, siteFrom } from "./hosts";
import { isRecord, RULE_KEYS, type RuleKey, SETTINGS_VERSION, type StoredItems } from "./rule";

/** The limits of `storage.sync`. */
const QUOTA = { bytes: 102_400, bytesPerItem: 8_192, items: 512 };

export type ImportFault =
  | { cause: "emptyFile" | "notSettings" | "overQuota" }
  | { cause: "notJson" | "newerVersion" | "badSite" | "doubledSite" | "itemOverQuota"; detail: string }
  | { cause: "badValue"; detail: string; value: string };

export type Imported = { items: StoredItems; fault?: undefined } | { fault: ImportFault; items?: undefined };

type OnDamage = (path: string, value: unknown) => void;

const isRuleKey = (key: string): key is RuleKey => (RULE_KEYS as string[]).includes(key);
const holdsRule = (key: string): boolean => key === "defaults" || key.startsWith(SITE_PREFIX);

/** A stored rule without its damaged values, each of which is reported. Unknown keys stay. */
function repairRule(stored: unknown, path: string, onDamage: OnDamage, hasFields = false): object[] {
  const damaged = (at: string, value: unknown): [] => (onDamage(at, value), []);
  if (!isRecord(stored)) return damaged(path, stored);
  const entries = Object.entries(stored).flatMap(([key, value]): [string, unknown][] => {
    if (isRuleKey(key) && !isAcceptable(key, value)) return damaged(`${path} › ${key}`, value);
    if (key === "label" && "selector" in stored && typeof value !== "string") return damaged(`${path} › label`, value);
    if (key !== "fields" || !hasFields) return [[key, value]];
    if (!Array.isArray(value)) return damaged(`${path} › fields`, value);
    const fields = (value as unknown[]).flatMap((field, index) => {
      const at = `${path} › fields › ${index + 1}`;
      return isRecord(field) && typeof field.selector !== "string"
        ? damaged(`${at} › selector`, field.selector)
        : repairRule(field, at, onDamage);
    });
    return [[key, fields]];
  });
  return [Object.fromEntries(entries)];
}

function repairItems(items: StoredItems, onDamage: OnDamage): [string, unknown][] {
  return Object.entries(items).flatMap(([key, item]): [string, unknown][] =>
    holdsRule(key) ? repairRule(item, key, onDamage, key !== "defaults").map((rule) => [key, rule]) : [[key, item]],
  );
}

/** The stored items as a file. Damaged values have no effect and are left out, so that the file opens again. */
export function exportSettings(items: StoredItems): string {
  const version =
    Number.isInteger(items.version) && Number(items.version) > SETTINGS_VERSION ? items.version : SETTINGS_VERSION;
  const entries = repairItems(items, () => undefined).filter(
    ([key]) => key !== "version" && siteKeyOf(key) !== undefined,
  );
  const rules = Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
  // `defaults` is always there, as it marks the file as ours.
  return `${JSON.stringify({ version, defaults: {}, ...rules }, null, 2)}\n`;
}

/** The key with its host in its stored form, or undefined where it names no host. */
function siteKeyOf(key: string): string | undefined {
  if (!key.startsWith(SITE_PREFIX)) return key;
  const site = siteFrom(key.slice(SITE_PREFIX.length));
  return site && SITE_PREFIX + site;
}

function quotaFault(items: Map<string, unknown>): ImportFault | undefined {
  let total = 0;
  for (const [key, item] of items) {
    const bytes = new TextEncoder().encode(key + JSON.stringify(item)).length;
    if (bytes > QUOTA.bytesPerItem) return { cause: "itemOverQuota", detail: key };
    total += bytes;
  }
  return total > QUOTA.bytes || items.size > QUOTA.items ? { cause: "overQuota" } : undefined;
}

function readItems(file: unknown): Imported {
  if (isRecord(file) && file.version === String(SETTINGS_VERSION)) {
    return { fault: { cause: "badValue", detail: "version", value: JSON.stringify(file.version) } };
  }
  if (!isRecord(file) || !Number.isInteger(file.version) || Number(file.version) < 1) {
    return { fault: { cause: "notSettings" } };
  }
  if (file.version !== SETTINGS_VERSION) return { fault: { cause: "newerVersion", detail: String(file.version) } };
  // Any JSON file can have a version, and importing an unrelated one would wipe the user's settings.
  const keys = Object.keys(file);
  if (keys.length > 1 && !keys.some(holdsRule)) return { fault: { cause: "notSettings" } };

  let fault: ImportFault | undefined;
  const items = new Map<string, unknown>();
  const onDamage: OnDamage = (detail, value) =>
    void (fault ??= { cause: "badValue", detail, value: JSON.stringify(value ?? null) });
  for (const [written, item] of repairItems(file, onDamage)) {
    const key = siteKeyOf(written);
    if (key === undefined || items.has(key)) {
      fault ??= { cause: key ? "doubledSite" : "badSite", detail: written.slice(SITE_PREFIX.length) };
    } else items.set(key, item);
  }
  fault ??= quotaFault(items);
  return fault ? { fault } : { items: Object.fromEntries(items) };
}

/** Reads a settings file whole, or names the first thing that is wrong with it. */
export function importSettings(text: string): Imported {
  if (!text.trim()) return { fault: { cause: "emptyFile" } };
  try {
    return readItems(JSON.parse(text.trim()));
  } catch (error) {
    // Besides bad syntax, this is nesting too deep to be written out again.
    return { fault: { cause: "notJson", detail: (error as Error).message } };
  }
}
