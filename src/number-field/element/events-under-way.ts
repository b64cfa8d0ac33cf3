import { STOP_MS } from "../../fields/pause";
import type { WriteFacts } from "../edit/actions";

export type EventKind = "input" | "change" | "leave" | "escape" | "paste";

/** Knows which of a field's events the page is handling, and so what a write by the page may be an answer to. */
export class EventsUnderWay {
  readonly #last: Partial<Record<EventKind, Event>> = {};
  /** The last `input` in whose handlers the page read the value. */
  #inputWithRead?: Event;
  /** The script that is now running has read the value, outside those handlers. */
  #hasScriptRead = false;

  get lastInput(): Event | undefined {
    return this.#last.input;
  }

  get facts(): Omit<WriteFacts, "isFocused" | "caret" | "duringPress"> {
    const now = performance.now();
    const isRecent = (event: Event | undefined): boolean => event !== undefined && now - event.timeStamp < STOP_MS;
    return {
      duringInput: this.isUnderWay("input"),
      duringChangeOrLeave: this.isUnderWay("change") || this.isUnderWay("leave"),
      duringEscape: this.isUnderWay("escape"),
      duringPaste: this.isUnderWay("paste"),
      hasJustRead: this.#hasScriptRead,
      // A handler of `keyup` may answer any key, even one whose `input` was kept from the page.
      followsRead: this.#hasScriptRead
        ? isRecent(this.#last.input) || isRecent(this.#last.paste)
        : isRecent(this.#inputWithRead),
    };
  }

  /** Notes an event that is on its way to the page. */
  begin(kind: EventKind, event: Event): void {
    this.#last[kind] = event;
  }

  /** What the page writes from now on answers something else, such as Enter. */
  forgetEdits(): void {
    this.#last.input = this.#last.paste = this.#inputWithRead = undefined;
  }

  /** Notes that the page has read the value. */
  noteRead(): void {
    if (this.isUnderWay("input")) this.#inputWithRead = this.#last.input;
    else if (!this.#hasScriptRead) {
      this.#hasScriptRead = true;
      queueMicrotask(() => (this.#hasScriptRead = false));
    }
  }

  isUnderWay(kind: EventKind): boolean {
    return (this.#last[kind]?.eventPhase ?? Event.NONE) !== Event.NONE;
  }
}
