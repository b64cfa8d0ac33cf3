export const SITE_PREFIX = "site:";

/** The host of a URL or origin with its port, the default one included; "" where it has none. */
export function hostOf(url: string): string {
  if (!URL.canParse(url)) return "";
  const { hostname, port, protocol } = new URL(url);
  return hostname && `${hostname.replace(/\.$/, "")}:${port || (protocol === "https:" ? "443" : "80")}`;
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
