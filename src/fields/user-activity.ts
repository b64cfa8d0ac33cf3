import { isShortcut } from "../platform/keys";

/** A request within this time of a key is a search or an autosave, and must not wait. */
const TYPING_MS = 2000;
/** How long a page may take to put its old value back after Escape. */
export const ESCAPE_MS = 300;
const MODIFIER = /^(?:Shift|Control|Alt|AltGraph|Meta)$/;
const ENDS_TYPING = /^(?:Enter|Tab|F\d+)$/;

/** Counts the user's presses. It knows the element in which the user is still typing, or has just cancelled an edit. */
export class UserActivity {
  press = 0;
  #target?: EventTarget;
  #kind?: "typed" | "escaped";
  #at = 0;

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
    else if (type === "pointerdown") this.#set(undefined, undefined, event);
    else if (type === "blur" && this.#kind === "typed") this.#kind = undefined;
  }

  #handleKey(event: KeyboardEvent, target: EventTarget | undefined): void {
    const { key = "" } = event;
    if (key.length > 1 && MODIFIER.test(key)) return;
    // Any shortcut but those that edit may be the page's for saving.
    const isOver = (isShortcut(event) && !/^[vxyz]$/i.test(key)) || (key.length > 1 && ENDS_TYPING.test(key));
    this.#set(key === "Escape" ? "escaped" : isOver ? undefined : "typed", target, event);
  }

  #set(kind: "typed" | "escaped" | undefined, target: EventTarget | undefined, { timeStamp }: Event): void {
    this.#kind = kind;
    this.#target = kind && target;
    this.#at = timeStamp;
    this.press++;
  }
}
