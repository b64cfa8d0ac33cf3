import { browser } from "../platform/browser";

export const welcomeUrl = (): string => browser.runtime.getURL("src/welcome/index.html");

/** The options page opens on the site in its hash. */
export const optionsUrl = (site = ""): string => browser.runtime.getURL(`src/options/index.html#${site}`);
