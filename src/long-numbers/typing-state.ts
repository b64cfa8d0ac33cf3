/** A request within this time of a key is a search or an autosave, and must not wait. */
const TYPING_MS = 2000;
/** How long a page may take to put its old value back after Escape. */
const ESCAPE_MS = 300;
const MODIFIER = /^(?:Shift|Control|Alt|AltGraph|Meta)$/;
const ENDS_TYPING = /^(?:Enter|Tab|F\d+)$/;

/** Knows the element in which the user is still typing, and the one in which an edit was just cancelled. */
export class TypingState {
  #target?: EventTarget;
  #kind?: "typed" | "escaped";
  #at = 0;
  #actedAt = 0;

  get actedAt(): number {
    return this.#actedAt;
  }

  get typingIn(): EventTarget | undefined {
    return this.#kind === "typed" && performance.now() - this.#at < TYPING_MS ? this.#target : undefined;
  }

  get escapedIn(): EventTarget | undefined {
    return this.#kind === "escaped" && performance.now() - this.#at < ESCAPE_MS ? this.#target : undefined;
  }

  handle(event: Event, target: EventTarget | undefined): void {
    const { type } = event;
    if (type === "keydown") this.#handleKey(event as KeyboardEvent, target);
    else if (type === "paste") this.#set("typed", target, event);
    else if (type === "pointerdown" || (type === "blur" && this.#kind === "typed")) {
      this.#set(undefined, undefined, event);
    }
  }

  #handleKey(event: KeyboardEvent, target: EventTarget | undefined): void {
    const { key = "", ctrlKey, metaKey, altKey } = event;
    if (key.length > 1 && MODIFIER.test(key)) return;
    // Windows reports AltGr as Ctrl with Alt. Any other shortcut but those that edit may be the page's for saving.
    const isShortcut = (metaKey || ctrlKey !== altKey) && !/^[vxyz]$/i.test(key);
    const isOver = isShortcut || (key.length > 1 && ENDS_TYPING.test(key));
    this.#set(key === "Escape" ? "escaped" : isOver ? undefined : "typed", target, event);
  }

  #set(kind: "typed" | "escaped" | undefined, target: EventTarget | undefined, { type, timeStamp }: Event): void {
    this.#kind = kind;
    this.#target = kind && target;
    this.#at = timeStamp;
    if (type !== "blur") this.#actedAt = timeStamp;
  }
}
