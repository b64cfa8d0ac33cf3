/** The fields after which a page has shown whether it answers by drawing. */
const TRIAL_FIELDS = 5;
/** The longest that a fill keeps the page from painting, and Escape from arriving. */
const SLICE_MS = 80;

/**
 * Decides when a fill waits for the page. A wait lets the browser paint, which costs far more than a field does.
 * So a page that has drawn nothing in answer to the first fields is waited for only now and then.
 */
export class Pace {
  readonly #channel = new MessageChannel();
  readonly #observer = new MutationObserver(() => {
    this.#hasPageDrawn = true;
    this.#observer.disconnect();
  });
  #hasPageDrawn = false;
  #lastWait = 0;

  constructor() {
    // Our own layer is outside the body.
    this.#observer.observe(document.body ?? document, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ["value", "disabled", "readonly"],
    });
  }

  /** Lets the page answer an event. `done` is the number of fields that have been entered. */
  async letPageAnswer(done: number): Promise<void> {
    // The page's microtasks come first, and then the observer's.
    await Promise.resolve().then(() => undefined);
    if (done > TRIAL_FIELDS && !this.#hasPageDrawn && performance.now() - this.#lastWait < SLICE_MS) return;
    // This follows the timers that the page has just set. Without the message between them, each of ours would take 4 ms.
    await new Promise((resolve) => {
      this.#channel.port1.onmessage = () => {
        this.#channel.port1.onmessage = null;
        setTimeout(resolve);
      };
      this.#channel.port2.postMessage(null);
    });
    this.#lastWait = performance.now();
  }

  stop(): void {
    this.#observer.disconnect();
  }
}
