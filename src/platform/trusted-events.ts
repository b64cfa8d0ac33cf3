import { listen } from "./channel";

/** All are heard from the start, so that they come before any listener of the page's. */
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
  ...["change", "reset", "submit", "invalid", "pagehide", "pageshow", "visibilitychange"],
];

/** Hears each trusted event that concerns fields once, in the capturing phase. */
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

  /** A move within one shadow root never reaches `window`, nor does a `change` or a `reset`. */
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
    // The path costs a wrapper for each ancestor, and most events have no need of it.
    if ((target as Element | undefined)?.shadowRoot) {
      [target] = event.composedPath();
      if (target instanceof Node) this.followInto(target);
    }
    if (this.#hasRoots) {
      if (this.#seen.has(event)) return;
      this.#seen.add(event);
    }
    this.#handle(event, target);
  };
}
