export const SITE_PREFIX = "site:";

/** The host of a URL or origin with its port, the default one included; "" where it has none. */
export function hostOf(url: string): string {
  // The browser has normalised it already, and `URL` is slow to set up in every frame.
  const [, scheme, name, port] =
    /^([\w+.-]+):\/\/(?:[^/?#@]*@)?(\[[^\]]+\]|[^/?#:]+?)\.?(?::(\d+))?(?:[/?#]|$)/.exec(url) ?? [];
  return name ? `${name}:${port ?? (scheme === "https" ? "443" : "80")}` : "";
}

/** The storage keys of the sites that cover a host, the weakest first. */
export function siteKeysFor(host: string): string[] {
  const [, name = "", port] = /^(.*?)(:\d+)?$/.exec(host) ?? [];
  if (name === "") return [];
  const isAddress = /^[\d.]+$|^\[/.test(name);
  const labels = isAddress ? [name] : name.split(".");
  return labels.flatMap((_, index) => {
    const key = SITE_PREFIX + labels.slice(-1 - index).join(".");
    return port ? [key, key + port] : [key];
  });
}

/** The site that a user means by a host or by any URL of it, or undefined where the text is neither. */
export function siteFrom(text: string): string | undefined {
  const bare = text.trim().replace(/^([a-z]+:\/\/)?\*?\./i, "$1");
  const url = /^[a-z][a-z\d+.-]*:\/\//i.test(bare) ? bare : `http://${bare}`;
  // The parser would take 1234 for an IP address, and me@bank.com for a user at a host.
  if (!URL.canParse(url) || (url !== bare && /^[^/]*@|^\d+(?:\.\d+){0,2}$/.test(bare))) return undefined;
  const { protocol, hostname, port } = new URL(url);
  const name = hostname.replace(/\.$/, "");
  const isHost = name.length <= 253 && /^(?:[\w-]+(?:\.[\w-]+)*|\[[\da-f:]+\])$/.test(name);
  // The URL parser drops the port 80 that was given with a bare host.
  const givenPort = port || (/^[^/]*:80$/.test(bare) ? "80" : "");
  return /^https?:$/.test(protocol) && isHost ? name + (givenPort && `:${givenPort}`) : undefined;
}

/** The sites that have a rule, in alphabetical order. */
export function sitesIn(items: object): string[] {
  const keys = Object.keys(items).filter((key) => key.startsWith(SITE_PREFIX));
  return keys.map((key) => key.slice(SITE_PREFIX.length)).sort();
}

/** The site to set up for a page at `host`: it has a port only where a rule with that port covers it. */
export function siteToEdit(items: object, host: string): string {
  return siteKeysFor(host).some((key) => /:\d+$/.test(key) && key in items) ? host : host.replace(/:\d+$/, "");
}
