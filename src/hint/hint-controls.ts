import { PRESS_EVENTS, suppressKey, suppressesRepeat, suppressPress } from "../platform/suppress";
import { keysOf, type Offer } from "./advice";
import type { Presenter } from "./presenter";

/** The keys and presses that take the hint's offers or dismiss it. Give it trusted events only. */
export class HintControls {
  readonly #presenter: Presenter;
  #pressed?: { offer?: Offer };

  constructor(presenter: Presenter) {
    this.#presenter = presenter;
  }

  /** Returns true where the event was the hint's alone. */
  take(event: Event): boolean {
    if (event.type === "keydown") return this.#takeKey(event as KeyboardEvent);
    if (event.type === "focus" || event.type === "blur") this.#presenter.followFocus();
    return PRESS_EVENTS.has(event.type) && this.#takePress(event as PointerEvent);
  }

  #takeKey(event: KeyboardEvent): boolean {
    if (suppressesRepeat(event)) return true;
    if (event.key === "Escape") {
      const { takesEscape } = this.#presenter;
      if (takesEscape) suppressKey(event);
      this.#presenter.dismiss();
      return takesEscape;
    }
    if (event.key !== "Enter" || event.isComposing) return false;
    const offer = this.#offerFor(event);
    if (!offer) return false;
    suppressKey(event);
    offer.take();
    return true;
  }

  #offerFor(event: KeyboardEvent): Offer | undefined {
    const { offers } = this.#presenter;
    const { altKey, shiftKey, ctrlKey, metaKey } = event;
    if (altKey) return offers.find((each, index) => keysOf(each, index) === (shiftKey ? "second" : "first"));
    const isPlain = !shiftKey && !ctrlKey && !metaKey && !event.repeat;
    return isPlain ? this.#presenter.defaultOffer : undefined;
  }

  /** The page gets no event of a press on the hint, and focus stays where it is. */
  #takePress(event: PointerEvent): boolean {
    const { type } = event;
    if (type === "pointerdown") this.#pressed = this.#presenter.hitTest(event.clientX, event.clientY);
    // A click made with a key is no part of the press.
    if (type === "click" && event.detail === 0) this.#pressed = undefined;
    const pressed = this.#pressed;
    if (!pressed) this.#followPressElsewhere(type);
    else suppressPress(event);
    if (pressed && type === "pointerdown") this.#endOnField(event);
    if (pressed && type === "click") {
      this.#pressed = undefined;
      // The second click of a double click would land on the hint that the first one brought.
      if (event.detail > 1) return true;
      if (pressed.offer) pressed.offer.take();
      else this.#presenter.dismiss();
    }
    return pressed !== undefined;
  }

  /** A hint that appears during a press must not take the rest of that press. */
  #followPressElsewhere(type: string): void {
    if (type === "pointerdown") this.#presenter.letPressesThrough(true);
    if (type === "pointerup" || type === "pointercancel") setTimeout(() => this.#presenter.letPressesThrough(false));
  }

  /** A popover or dialog closes on a press that both starts and ends outside it. A disabled field would get no click. */
  #endOnField({ pointerId }: PointerEvent): void {
    const { anchor } = this.#presenter;
    if (anchor?.checkVisibility() && !anchor.matches(":disabled")) anchor.setPointerCapture(pointerId);
  }
}
