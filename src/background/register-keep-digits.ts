import { browser } from "../platform/browser";
import { IS_FIREFOX } from "../platform/environment";
import { loadItems } from "../settings/storage";
import { sitesKeepingDigits } from "./keep-digits-sites";

const SCRIPTS = {
  ids: "src/page/keep-digits.js",
  all: "src/page/keep-digits-all.js",
  none: "src/page/keep-digits-none.js",
};

async function register(): Promise<void> {
  const [items, scripts] = await Promise.all([loadItems(), browser.scripting.getRegisteredContentScripts()]);
  // Firefox accepts a pattern with a port, and then matches nothing with it.
  const groups = sitesKeepingDigits(items, !IS_FIREFOX);
  // An id spells out its sites, so that a script which stays right is never taken off, even for a moment.
  const wanted = new Map(
    groups.map((sites) => [
      `keep ${sites.asText} on ${sites.matches.join()} except ${sites.excludeMatches.join()}`,
      sites,
    ]),
  );
  const registered = scripts.map(({ id }) => id);
  for (const [id, { asText, matches, excludeMatches }] of wanted) {
    if (registered.includes(id)) continue;
    const script = { id, matches, world: "MAIN", runAt: "document_start", allFrames: true } as const;
    // One call for each, so that a stored site which is no valid host does not fail the others.
    await browser.scripting
      .registerContentScripts([
        { ...script, js: [SCRIPTS[asText]], ...(excludeMatches.length > 0 && { excludeMatches }) },
      ])
      .catch((error: unknown) => console.error(`EveryDigit cannot keep digits on ${matches.join()}:`, error));
  }
  const ids = registered.filter((id) => !wanted.has(id));
  if (ids.length > 0) await browser.scripting.unregisterContentScripts({ ids });
}

/** Registers the script that keeps digits from a page's start, for just the sites whose settings ask for it. */
export async function registerKeepDigits(): Promise<void> {
  await navigator.locks.request("registration", register);
}
