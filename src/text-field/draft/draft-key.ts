import { userActionOf } from "../../fields/user-action";

/** `-` and `/` are missing, since signs, ranges and dates have them. */
const DRAFT_KEYS = "=+*×÷^＝＋＊";

function characterOf(event: Event): string | null {
  if (userActionOf(event) === "typed") return (event as KeyboardEvent).key;
  // A screen keyboard and a dead key name their character only on `beforeinput`.
  return event.type === "beforeinput" && (event as InputEvent).inputType === "insertText"
    ? (event as InputEvent).data
    : null;
}

/** The character that an event is about to type into a widget, if it may start a draft. */
export function draftKeyOf(event: Event, input: HTMLInputElement): string | undefined {
  const key = characterOf(event);
  // A grid opens its cell's editor with the key that was typed on the cell.
  return key?.length === 1 && (DRAFT_KEYS.includes(key) || input.value === "=") ? key : undefined;
}
