import { isShortcut } from "../../platform/keys";

/** `-` and `/` are missing, since signs, ranges and dates have them. */
const DRAFT_KEYS = "=+*×÷^＝＋＊";

/** The character that an event is about to type, if it is one that may start a draft. */
export function draftKeyOf(event: Event): string | undefined {
  // A screen keyboard and a dead key name their character only on `beforeinput`.
  const key =
    event.type === "keydown"
      ? (event as KeyboardEvent).key
      : event.type === "beforeinput" && (event as InputEvent).data;
  if (!key || key.length !== 1 || !DRAFT_KEYS.includes(key)) return undefined;
  const isTyped =
    event.type === "keydown" ? !isShortcut(event as KeyboardEvent) : (event as InputEvent).inputType === "insertText";
  return isTyped ? key : undefined;
}
