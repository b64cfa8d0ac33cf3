import { isShortcut } from "../platform/keys";

/** True for an event by which the user may have entered something that a reload would lose. */
export function isEdit(event: Event): boolean {
  const { type } = event;
  // A code editor may fire no `input`.
  if (type === "keydown") return (event as KeyboardEvent).key?.length === 1 && !isShortcut(event as KeyboardEvent);
  // What the user does in a frame cannot be seen from here.
  if (type === "blur") return document.activeElement?.localName === "iframe";
  return type === "input" || type === "paste" || type === "drop";
}
