import { expect } from "../support/test";

/** Records, before any other script of the page, whether `JSON.parse` is wrapped. A Proxy prints no name. */
export const FIRST_CODE = `window.loadedWithSendExact = !String(JSON.parse).includes("parse")`;
export const FIRST_SCRIPT = `<script>${FIRST_CODE}</script>`;

/** Loads the address until it starts with `sendExact`, or without it. The registration follows a setting in its own time. */
export async function loadUntil(sendExact, page, address, frameOf = () => page) {
  await expect
    .poll(
      async () => (
        await page.goto("about:blank"),
        await page.goto(address),
        frameOf().evaluate("Boolean(window.loadedWithSendExact)")
      ),
    )
    .toBe(sendExact);
}

/** Loads the user's page again until it has started with the site's `sendExact`, or without it. */
export async function loadAsSet(user, settings = {}) {
  const { sendExact = false, enabled = true } = settings["site:127.0.0.1"] ?? {};
  const isOn = sendExact && enabled;
  if (Boolean(await user.read("window.loadedWithSendExact")) === isOn) return;
  await loadUntil(isOn, user.page, user.site.origin);
  await user.probe("stored");
}
