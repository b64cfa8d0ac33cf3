import { focusedElement } from "../platform/dom";
import { fieldOf } from "./kind";
import { STOP_MS } from "./pause";
import { maySave, userActionOf } from "./user-action";

/** How long a page may take to put its old value back after Escape. */
export const ESCAPE_MS = 300;

/** `pointed` is a press of the pointer, and `pressed` any other on which a page may save. */
type Kind = "typed" | "escaped" | "pressed" | "pointed";

/** A password field counts too, although it is never read. */
function takesText(target: EventTarget | undefined): boolean {
  return fieldOf(target) !== undefined || (target as Partial<Element> | undefined)?.matches?.(":read-write") === true;
}

/** Counts the user's presses. It knows the element in which the user is still typing, or has just cancelled an edit. */
export class UserActivity {
  press = 0;
  #target?: EventTarget;
  #kind?: Kind;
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

  /** The user has just pressed something or left a field, with no edit since. Outside a field, any key may be a shortcut. */
  get hasJustPressed(): boolean {
    const isPress = this.#kind === "typed" ? !takesText(this.#target) : this.#kind !== undefined;
    return isPress && performance.now() - this.#at < STOP_MS;
  }

  /** The time that the user took for a dialog does not count. */
  noteAnswer(): void {
    this.#note("pressed", undefined, performance.now());
  }

  handle(event: Event, target: EventTarget | undefined): void {
    const { type, timeStamp } = event;
    const action = userActionOf(event);
    if (action && action !== "changed") {
      const press = type === "pointerdown" ? "pointed" : "pressed";
      this.#note(action === "cancelled" ? "escaped" : maySave(action) ? press : "typed", target, timeStamp);
      this.press++;
    } else if ((type === "blur" || type === "change") && takesText(target)) {
      // `change` comes before `blur`. A field stays the active element when its window loses the focus, as it does to a dialog.
      if (focusedElement() !== target && this.#kind !== "escaped") this.#note("pressed", undefined, timeStamp);
    } else if (this.#kind !== "typed" && type === "input" && takesText(target)) {
      // A key that commits a sum fires `input` too, and so does a press that gives the page a pending number.
      const isCommit =
        (target as Element).localName === "input" && !(this.#kind === "pointed" && this.#target === target);
      if (!isCommit) this.#note("typed", target, timeStamp);
    } else if ((type === "click" || type === "input") && !takesText(target) && this.#kind !== "escaped") {
      // A button may be held, and a menu stay open, for longer than a press counts.
      this.#note("pressed", target, timeStamp);
    }
  }

  #note(kind: Kind, target: EventTarget | undefined, at: number): void {
    this.#kind = kind;
    this.#target = target;
    this.#at = at;
  }
}
