import { isMac } from "../platform/environment";
import { isShortcut } from "../platform/keys";

/** What the user did, by a key, a press or the clipboard. */
export type UserAction =
  /** A key that has one character. */
  | "typed"
  /** A key of an input method or a screen keyboard, which does not say what it types. */
  | "composed"
  | "erased"
  /** A paste or a drop. */
  | "pasted"
  | "undone"
  | "redone"
  /** The browser has changed the text, in whichever way. */
  | "changed"
  /** A key that moves the caret, selects, or uses the clipboard without changing the text itself. */
  | "moved"
  | "stepped"
  /** Enter or Tab. */
  | "committed"
  | "cancelled"
  /** The pointer, or any other key. The page may save on it. */
  | "pressed";

const MODIFIER = /^(?:Shift|Control|Alt|AltGraph|Meta|\w+Lock)$/;
const UNNAMED = /^(?:Dead|Compose|Process|Unidentified)$/;
const CARET_KEY = /^(?:ArrowLeft|ArrowRight|Home|End|Insert)$/;

/** The Latin letter of a shortcut. On a layout with none, such as Russian, browsers go by the key's position. */
function letterOf({ key, code }: KeyboardEvent): string {
  return (key < "\u0080" ? key : code.replace("Key", "")).toLowerCase();
}

function shortcutOf(event: KeyboardEvent): UserAction {
  if (event.altKey || !(isMac() ? event.metaKey : event.ctrlKey)) return "pressed";
  const letter = letterOf(event);
  if (letter === "z") return event.shiftKey ? "redone" : "undone";
  if (event.shiftKey) return "pressed";
  if (letter === "y" && !isMac()) return "redone";
  return letter === "x" ? "erased" : /^[acv]$/.test(letter) ? "moved" : "pressed";
}

function keyActionOf(event: KeyboardEvent): UserAction | undefined {
  // Chromium's autofill sends a `keydown` with no key.
  const { key = "" } = event;
  if (event.isComposing) return "composed";
  if (key.length === 1) return isShortcut(event) ? shortcutOf(event) : "typed";
  if (key === "Backspace" || key === "Delete") return "erased";
  if (key === "Enter" || key === "Tab") return "committed";
  if (key === "Escape") return "cancelled";
  if (key === "ArrowUp" || key === "ArrowDown") return "stepped";
  if (key === "" || MODIFIER.test(key)) return undefined;
  if (UNNAMED.test(key)) return "composed";
  return CARET_KEY.test(key) && !event.altKey ? "moved" : "pressed";
}

/** The one reading of an event that all features share. Undefined for a lone modifier, and for any other kind of event. */
export function userActionOf(event: Event): UserAction | undefined {
  switch (event.type) {
    case "keydown":
      return keyActionOf(event as KeyboardEvent);
    case "input":
      return "changed";
    case "paste":
    case "drop":
      return "pasted";
    case "pointerdown":
      return "pressed";
    default:
      return undefined;
  }
}

const EDITS = new Set<UserAction | undefined>(["typed", "erased", "pasted", "undone", "redone", "changed"]);

/** True for an action that may change a text. Its key counts too, since an editor may fire no `input`. */
export function isEdit(action: UserAction | undefined): boolean {
  return EDITS.has(action);
}

/** True for an action on which a page may save, or close its form. */
export function maySave(action: UserAction | undefined): boolean {
  return action === "committed" || action === "cancelled" || action === "pressed";
}
