import { browser } from "../platform/browser";

const FIRST_RELEASE = "1.0.0";
const FIRST_KEYS: Record<string, string> = { "cycle-notation": "Alt+Shift+E", "toggle-site": "Alt+Shift+O" };

/** An update moves a shortcut that the user never set to the new default. This moves it back, where the browser lets us. */
export async function keepShortcutsFrom(previousVersion: string | undefined): Promise<void> {
  const { version, commands: declared = {} } = browser.runtime.getManifest();
  // Reloading a temporary add-on counts as an update too.
  if (previousVersion !== FIRST_RELEASE || version === FIRST_RELEASE) return;
  // Chromium has no way to bind a key, and Firefox for Android has no commands.
  if (!(browser.commands as Partial<typeof browser.commands> | undefined)?.update) return;

  const { os } = await browser.runtime.getPlatformInfo();
  for (const { name = "", shortcut } of await browser.commands.getAll()) {
    const suggested = declared[name]?.suggested_key;
    const isDefault = shortcut === suggested?.[os === "mac" ? "mac" : "default"];
    if (isDefault && name in FIRST_KEYS) await browser.commands.update({ name, shortcut: FIRST_KEYS[name] });
  }
}
