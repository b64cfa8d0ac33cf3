import { isMac } from "./environment";

/** True for a key pressed with Ctrl, Cmd or Alt. AltGr and the Mac's Option type characters, so they make no shortcut. */
export function isShortcut(event: KeyboardEvent): boolean {
  const { ctrlKey, metaKey, altKey } = event;
  if (metaKey) return true;
  if (!altKey) return ctrlKey;
  // Windows reports AltGr as Ctrl with Alt. Firefox on a Mac reports Option as AltGr, also with Ctrl.
  return isMac() ? ctrlKey : !event.getModifierState("AltGraph");
}
