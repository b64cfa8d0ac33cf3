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

/** Keeps one press of a key from the page: its `keydown`, its repeats and its `keyup`. */
class KeySuppressor {
  readonly #key: string;
  #isDown = false;

  constructor(key: string) {
    this.#key = key;
  }

  start(event: KeyboardEvent): void {
    suppress(event);
    this.#isDown = true;
    addEventListener("keyup", this.follow, true);
  }

  /** Returns true where the event belongs to the suppressed press. */
  readonly follow = (event: KeyboardEvent): boolean => {
    if (!this.#isDown || event.key !== this.#key) return false;
    const isSamePress = event.type === "keyup" || event.repeat;
    if (isSamePress) suppress(event);
    // A new press ends it too, as the `keyup` may have gone to another window.
    this.#isDown = event.type !== "keyup" && event.repeat;
    if (!this.#isDown) removeEventListener("keyup", this.follow, true);
    return isSamePress;
  };
}

const enter = /* @__PURE__ */ new KeySuppressor("Enter");

/** Keeps a press of Enter from the page until the key is released. */
export function suppressEnter(event: KeyboardEvent): void {
  enter.start(event);
}

/** Suppresses the repeats of that Enter, which would submit the form. Returns true for such a repeat. */
export function suppressesRepeat(event: KeyboardEvent): boolean {
  return enter.follow(event);
}
