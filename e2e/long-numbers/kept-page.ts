import { expect } from "../support/test";

/** Records, before any other script of the page, whether `JSON.parse` is wrapped. A Proxy prints no name. */
export const FIRST_CODE = `window.wasKept = !String(JSON.parse).includes("parse")`;
export const FIRST_SCRIPT = `<script>${FIRST_CODE}</script>`;

/** Loads the address until its digits are kept from the start, or are not. The registration follows a setting in its own time. */
export async function loadUntil(isKept, page, address, frameOf = () => page) {
  await expect
    .poll(
      async () => (
        await page.goto("about:blank"),
        await page.goto(address),
        frameOf().evaluate("Boolean(window.wasKept)")
      ),
    )
    .toBe(isKept);
}

/** Loads the user's page again until it has started with the site's `sendExact`, or without it. */
export async function loadAsSet(user, settings = {}) {
  const { sendExact = false, enabled = true } = settings["site:127.0.0.1"] ?? {};
  const isKept = sendExact && enabled;
  if (Boolean(await user.read("window.wasKept")) === isKept) return;
  await loadUntil(isKept, user.page, user.site.origin);
  await user.probe("stored");
}
