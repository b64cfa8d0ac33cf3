import { SITE_PREFIX, siteKeysFor, sitesIn } from "../settings/hosts";
import { type AsText, BUILT_IN, type StoredItems, validRule } from "../settings/rule";

export interface Sites {
  asText: AsText;
  matches: string[];
  excludeMatches: string[];
}

/** The match patterns for a site and its subdomains. */
function patternsOf(site: string): string[] {
  const host = /^[\d.]+(?::|$)|^\[/.test(site) ? site : `*.${site}`;
  // Chromium takes a port only after a scheme of its own.
  return /:\d+$/.test(site) ? [`http://${host}/*`, `https://${host}/*`] : [`*://${host}/*`];
}

const withoutPort = (site: string): string => site.replace(/:\d+$/, "");

/**
 * The sites on which `sendExact` is on, as groups of match patterns. A rule can switch a part of such a site off or give
 * it another `asText`, and another rule can undo that for a part of the part, which one group cannot express.
 * Without `hasPorts` the patterns cover every port, and the content script switches off what they cover too much.
 */
export function sendExactSites(items: StoredItems, hasPorts: boolean): Sites[] {
  /** Undefined where `sendExact` is off. */
  const asTextOn = (site: string): AsText | undefined => {
    const layers = ["defaults", ...siteKeysFor(site)].map((key) => validRule(items[key]));
    const { enabled, sendExact, asText } = layers.reduce<typeof BUILT_IN>(
      (merged, layer) => ({ ...merged, ...layer }),
      BUILT_IN,
    );
    return enabled && sendExact ? asText : undefined;
  };
  const stored = sitesIn(items);
  // A rule for a port and a rule for a subdomain both apply to that port of the subdomain.
  const ports = [...new Set(stored.flatMap((site) => /:\d+$/.exec(site) ?? []))];
  const sites = [...new Set(stored.flatMap((site) => [site, ...ports.map((port) => withoutPort(site) + port)]))];
  const excludable = sites.filter((site) => hasPorts || site === withoutPort(site));

  // The empty name stands for all sites.
  return [...sites, ""].flatMap((site) => {
    const asText = asTextOn(site);
    if (!asText) return [];
    const isWithin = (other: string): boolean => site === "" || siteKeysFor(other).includes(SITE_PREFIX + site);
    return {
      asText,
      matches: site === "" ? ["<all_urls>"] : patternsOf(hasPorts ? site : withoutPort(site)),
      excludeMatches: excludable.filter((other) => isWithin(other) && asTextOn(other) !== asText).flatMap(patternsOf),
    };
  });
}
