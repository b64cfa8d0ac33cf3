import { STOP_MS } from "./pause";
import { maySave, userActionOf } from "./user-action";

/** How long a page may take to put its old value back after Escape. */
export const ESCAPE_MS = 300;

/** Counts the user's presses. It knows the element in which the user is still typing, or has just cancelled an edit. */
export class UserActivity {
  press = 0;
  #target?: EventTarget;
  #kind?: "typed" | "escaped";
  #at = 0;

  get typingIn(): EventTarget | undefined {
    return this.#kind === "typed" && performance.now() - this.#at < STOP_MS ? this.#target : undefined;
  }

  /** The last action was part of typing, however long ago. Unlike `typingIn`, it reads no clock. */
  get wasTyping(): boolean {
    return this.#kind === "typed";
  }

  get escapedIn(): EventTarget | undefined {
    return this.#kind === "escaped" && performance.now() - this.#at < ESCAPE_MS ? this.#target : undefined;
  }

  handle(event: Event, target: EventTarget | undefined): void {
    if (event.type === "blur" && this.#kind === "typed") this.#kind = undefined;
    const action = userActionOf(event);
    if (!action || action === "changed") return;
    this.#kind = action === "cancelled" ? "escaped" : maySave(action) ? undefined : "typed";
    this.#target = this.#kind && target;
    this.#at = event.timeStamp;
    this.press++;
  }
}
