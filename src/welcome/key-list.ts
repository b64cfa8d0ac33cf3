import { browser } from "../platform/browser";
import { translate } from "../platform/translate";
import { byId, h } from "../settings-form/dom";
import { isMac } from "../platform/environment";

/** Firefox names keys as the manifest does, where "Ctrl" means Command on a Mac. */
const MAC_SIGNS: Record<string, string> = { MacCtrl: "⌃", Ctrl: "⌘", Command: "⌘", Alt: "⌥", Shift: "⇧" };

/** Firefox for Android has no `commands` API. */
const commands = browser.commands as typeof browser.commands | undefined;

function row(meaning: string, chords: string[]): HTMLElement {
  const keys = chords.map((chord) => h("kbd", { dir: "ltr" }, chord));
  const unset = keys.length === 0 && h("span", { className: "help" }, translate("shortcutUnset"));
  return h("div", {}, h("dt", {}, meaning), h("dd", {}, ...keys, unset));
}

function fieldRows(): HTMLElement[] {
  const alt = translate(isMac() ? "keyOption" : "keyAlt");
  return [
    row(translate("keys_commit"), [translate("keyEnter")]),
    row(translate("keys_offer"), [translate("keysFirstOffer", alt), translate("keysSecondOffer", alt)]),
    row(translate("keys_dismiss"), [translate("keyEscape")]),
    row(translate("keys_step"), ["↑", "↓"]),
    row(translate("keys_stepMore"), [`${translate("keyShift")}+↑`, `${isMac() ? "⌘" : translate("keyCtrl")}+↑`]),
    row(translate("keys_digit"), [`${alt}+↑`, `${alt}+↓`]),
  ];
}

function withMacSigns(shortcut: string): string {
  return isMac() ? shortcut.replace(/(\w+)\+/g, (whole, name: string) => MAC_SIGNS[name] ?? whole) : shortcut;
}

async function showKeys(): Promise<void> {
  // Chromium also lists the toolbar button, with no description.
  const shortcutRows = ((await commands?.getAll()) ?? []).flatMap(({ description, shortcut }) =>
    description ? row(description, shortcut ? [withMacSigns(shortcut)] : []) : [],
  );
  byId("keys").replaceChildren(...fieldRows(), ...shortcutRows);
}

function openShortcutSettings(): Promise<unknown> {
  return commands?.openShortcutSettings?.() ?? browser.tabs.create({ url: "chrome://extensions/shortcuts" });
}

/** Lists a field's keys, and the shortcuts as they are bound now. */
export function setUpKeyList(): void {
  byId("change-shortcuts").hidden = !commands;
  byId("change-shortcuts").addEventListener("click", () => void openShortcutSettings());
  // The user changes shortcuts in another tab, and Chromium has no event for that.
  addEventListener("focus", () => void showKeys());
  void showKeys();
}
