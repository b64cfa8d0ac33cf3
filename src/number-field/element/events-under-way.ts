import { STOP_MS } from "../../fields/pause";
import type { WriteFacts } from "../edit/actions";

/** How long a page with state of its own may take to write back what it read. */
const WRITE_BACK_MS = 300;

export type EventKind = "input" | "change" | "leave" | "escape";

/** Knows which of a field's events the page is handling, and so what a write by the page may be an answer to. */
export class EventsUnderWay {
  readonly #last: Partial<Record<EventKind, Event>> = {};
  /** The page has had an `input`. `#last` also has those that were kept from it. */
  #wasInputDelivered = false;
  /** The last `input` in whose handlers the page read the value. */
  #inputWithRead?: Event;
  #blankReadAt = -Infinity;
  /** What the script that is now running has read, where that was not the text on show. */
  #scriptRead?: "blank" | "stale";

  get lastInput(): Event | undefined {
    return this.#last.input;
  }

  get facts(): Omit<WriteFacts, "isFocused" | "caret" | "duringPress"> {
    const now = performance.now();
    const isRecent = (event: Event | undefined): boolean => event !== undefined && now - event.timeStamp < STOP_MS;
    return {
      duringInput: this.#isUnderWay("input"),
      duringChangeOrLeave: this.#isUnderWay("change") || this.#isUnderWay("leave"),
      duringEscape: this.#isUnderWay("escape"),
      readBlank:
        this.#scriptRead === "blank" ? "justNow" : now - this.#blankReadAt < WRITE_BACK_MS ? "atInput" : undefined,
      // A handler of `keyup` may answer any key, even one whose `input` was kept from the page.
      followsRead: this.#scriptRead
        ? this.#wasInputDelivered && isRecent(this.#last.input)
        : isRecent(this.#inputWithRead),
    };
  }

  /** Notes an event that is on its way to the page. */
  begin(kind: EventKind, event: Event): void {
    this.#last[kind] = event;
  }

  /** Notes that the last `input` was not suppressed. */
  noteInputDelivered(): void {
    this.#wasInputDelivered = true;
  }

  /** Notes that the page has read the value. It is stale while the user's text is pending. */
  noteRead(isBlank: boolean, isStale: boolean): void {
    if (this.#isUnderWay("input")) {
      this.#inputWithRead = this.#last.input;
      if (isBlank) this.#blankReadAt = performance.now();
    }
    if (!isBlank && !isStale) return;
    if (!this.#scriptRead) queueMicrotask(() => (this.#scriptRead = undefined));
    this.#scriptRead = isBlank ? "blank" : "stale";
  }

  #isUnderWay(kind: EventKind): boolean {
    return (this.#last[kind]?.eventPhase ?? Event.NONE) !== Event.NONE;
  }
}
