import { browser } from "../platform/browser";
import { IS_FIREFOX } from "../platform/environment";
import { loadItems } from "../settings/storage";
import { sendExactSites } from "./send-exact-sites";

const SCRIPTS = {
  ids: "src/page/send-exact-ids.js",
  all: "src/page/send-exact-all.js",
  none: "src/page/send-exact-none.js",
};

async function register(): Promise<void> {
  const [items, scripts] = await Promise.all([loadItems(), browser.scripting.getRegisteredContentScripts()]);
  // Firefox accepts a pattern with a port, and then matches nothing with it.
  const groups = sendExactSites(items, !IS_FIREFOX);
  // An id spells out its sites, so that a script which stays right is never taken off, even for a moment.
  const wanted = new Map(
    groups.map((sites) => [
      `sendExact with ${sites.asText} on ${sites.matches.join()} except ${sites.excludeMatches.join()}`,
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
      .catch((error: unknown) => console.error(`EveryDigit cannot register sendExact on ${matches.join()}:`, error));
  }
  const ids = registered.filter((id) => !wanted.has(id));
  if (ids.length > 0) await browser.scripting.unregisterContentScripts({ ids });
}

/** Registers the script that starts `sendExact` as a page loads, for just the sites whose settings ask for it. */
export async function registerSendExact(): Promise<void> {
  await navigator.locks.request("registration", register);
}
