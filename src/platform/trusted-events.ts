import { listen } from "./channel";
import { focusedElement } from "./dom";

/** Each gets its listener at the start, so that ours runs before any of the page's. */
const EVENT_TYPES = [
  ...[
    "pointerover",
    "pointerout",
    "pointerdown",
    "pointerup",
    "pointercancel",
    "mousedown",
    "mouseup",
    "click",
    "dragenter",
    "dragleave",
    "drop",
  ],
  ...["focus", "blur", "focusout", "keydown", "beforeinput", "input", "compositionend", "paste", "select"],
  ...["change", "reset", "submit", "invalid", "pagehide", "pageshow", "visibilitychange", "DOMContentLoaded"],
];

/** Handles each trusted event that concerns fields once, in the capturing phase. */
export class TrustedEvents {
  readonly #handle: (event: Event, target: EventTarget | undefined) => void;
  readonly #roots = new WeakSet<ShadowRoot>();
  readonly #seen = new WeakSet<Event>();
  #hasRoots = false;

  constructor(handle: (event: Event, target: EventTarget | undefined) => void) {
    this.#handle = handle;
  }

  attach(target: EventTarget = window): (() => void)[] {
    return EVENT_TYPES.map((type) => listen(target, type, this.#listener));
  }

  /** Listens in the shadow roots around a node. `change`, `reset` and a move of the focus within a root never reach `window`. */
  followInto(node: Node): void {
    for (let root = node.getRootNode(); root instanceof ShadowRoot; root = root.host.getRootNode()) {
      if (this.#roots.has(root)) return;
      this.#roots.add(root);
      this.#hasRoots = true;
      this.attach(root);
    }
  }

  readonly #listener = (event: Event): void => {
    if (!event.isTrusted) return;
    let target = event.target ?? undefined;
    // `composedPath` is slow, and only an event from a shadow root needs it.
    if ((target as Element | undefined)?.shadowRoot) {
      [target] = event.composedPath();
      if (target instanceof Node) this.followInto(target);
    }
    // Firefox sends a date field's paste to the body.
    const focused = event.type === "paste" ? focusedElement() : null;
    if (focused?.matches("input[type=date]")) target = focused;
    if (this.#hasRoots) {
      if (this.#seen.has(event)) return;
      this.#seen.add(event);
    }
    this.#handle(event, target);
  };
}
