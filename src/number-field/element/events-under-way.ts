import type { WriteFacts } from "../edit/actions";

/** How long a page with state of its own may take to write back what it read. */
const WRITE_BACK_MS = 300;

export type EventKind = "input" | "change" | "leave" | "escape";

let lastPress: WeakRef<Event> | undefined;

/** A write during a press, as on a Clear button, is no answer to an edit. */
export function notePress(event: Event): void {
  lastPress = new WeakRef(event);
}

/** Knows which of a field's events the page is handling, and so what a write of the page's may be an answer to. */
export class EventsUnderWay {
  readonly #last: Partial<Record<EventKind, Event>> = {};
  #blankReadAt = -Infinity;
  #hasScriptReadBlank = false;

  get lastInput(): Event | undefined {
    return this.#last.input;
  }

  get facts(): Omit<WriteFacts, "isFocused" | "caret"> {
    const isRecent = performance.now() - this.#blankReadAt < WRITE_BACK_MS;
    return {
      duringInput: this.#isUnderWay("input"),
      duringChangeOrLeave: this.#isUnderWay("change") || this.#isUnderWay("leave"),
      duringEscape: this.#isUnderWay("escape"),
      duringPress: Boolean(lastPress?.deref()?.eventPhase),
      readBlank: this.#hasScriptReadBlank ? "justNow" : isRecent ? "atInput" : undefined,
    };
  }

  /** Notes an event that is on its way to the page. */
  begin(kind: EventKind, event: Event): void {
    this.#last[kind] = event;
  }

  noteBlankRead(): void {
    if (this.#isUnderWay("input")) this.#blankReadAt = performance.now();
    if (!this.#hasScriptReadBlank) queueMicrotask(() => (this.#hasScriptReadBlank = false));
    this.#hasScriptReadBlank = true;
  }

  #isUnderWay(kind: EventKind): boolean {
    return (this.#last[kind]?.eventPhase ?? Event.NONE) !== Event.NONE;
  }
}
