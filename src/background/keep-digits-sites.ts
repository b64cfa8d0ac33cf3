import { SITE_PREFIX, siteKeysFor, sitesIn } from "../settings/hosts";
import { type StoredItems, validRule } from "../settings/rule";

export interface Sites {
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
 * The sites on which `sendExact` is on, as groups of match patterns. A rule can switch a part of such a site off, and
 * another a part of that on again, which one group cannot express.
 * Without `hasPorts` the patterns cover every port, and the content script switches off what they cover too much.
 */
export function sitesKeepingDigits(items: StoredItems, hasPorts: boolean): Sites[] {
  const isOn = (site: string): boolean => {
    const layers = ["defaults", ...siteKeysFor(site)].map((key) => validRule(items[key]));
    const { enabled = true, sendExact = false } = layers.reduce((merged, layer) => ({ ...merged, ...layer }));
    return enabled && sendExact;
  };
  const stored = sitesIn(items);
  // A rule for a port and a rule for a subdomain both apply to that port of the subdomain.
  const ports = [...new Set(stored.flatMap((site) => /:\d+$/.exec(site) ?? []))];
  const sites = [...new Set(stored.flatMap((site) => [site, ...ports.map((port) => withoutPort(site) + port)]))];
  const off = sites.filter((site) => !isOn(site) && (hasPorts || site === withoutPort(site)));
  const offWithin = (site: string): string[] =>
    off.filter((each) => siteKeysFor(each).includes(SITE_PREFIX + site)).flatMap(patternsOf);

  const groups = sites.filter(isOn).map((site) => ({
    matches: patternsOf(hasPorts ? site : withoutPort(site)),
    excludeMatches: offWithin(site),
  }));
  if (isOn("")) groups.push({ matches: ["<all_urls>"], excludeMatches: off.flatMap(patternsOf) });
  return groups;
}
