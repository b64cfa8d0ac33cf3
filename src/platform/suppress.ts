/** Keeps an event from the page and from the browser. */
export function suppress(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

export const PRESS_EVENTS = new Set(["pointerdown", "pointerup", "pointercancel", "mousedown", "mouseup", "click"]);

/** Keeps one of the events of a press from the page, and leaves the focus where it is. */
export function suppressPress(event: PointerEvent): void {
  if (event.type !== "pointerdown") return suppress(event);
  // Cancelling it would suppress the `mousedown` that has to be cancelled.
  event.stopImmediatePropagation();
  if (event.pointerType !== "touch") return;
  const ended = new AbortController();
  const keep = (touch: Event): void => {
    touch.stopImmediatePropagation();
    if (touch.type !== "touchstart") ended.abort();
  };
  for (const type of ["touchstart", "touchend", "touchcancel"]) {
    addEventListener(type, keep, { capture: true, passive: true, signal: ended.signal });
  }
}

/** The key whose press is kept from the page, until it is released. */
let heldKey: string | undefined;

/** Keeps one press of a key from the page: its `keydown`, its repeats and its `keyup`. */
export function suppressKey(event: KeyboardEvent): void {
  suppress(event);
  heldKey = event.key;
  addEventListener("keyup", suppressesRepeat, true);
}

/** Returns true where the event belongs to that press. A repeat of Enter would submit the form. */
export function suppressesRepeat(event: KeyboardEvent): boolean {
  if (heldKey === undefined || event.key !== heldKey) return false;
  const isSamePress = event.type === "keyup" || event.repeat;
  if (isSamePress) suppress(event);
  // A new press ends it too, as the `keyup` may have gone to another window.
  if (event.type === "keyup" || !event.repeat) {
    heldKey = undefined;
    removeEventListener("keyup", suppressesRepeat, true);
  }
  return isSamePress;
}
