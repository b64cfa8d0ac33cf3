import { browser } from "../platform/browser";

/** The address of the options page. It opens on the help with `?help`, and on a site with that site as its hash. */
export function optionsUrl(ending: "?help" | `#${string}`): string {
  // Firefox gives the page as a whole URL, and Chromium as a path.
  return new URL(browser.runtime.getManifest().options_ui?.page ?? "", browser.runtime.getURL("/")).href + ending;
}
