import { swallow } from "./after-page";
import { commit, enterValue } from "./editing";
import { focusedElement } from "./listen";
import type { Swap } from "./swap";
import type { Swaps } from "./swaps";

/** Follows a press of the mouse or a finger from its start to its click. */
export class Presses {
  /** The field in which the button is down. Its format stays until the browser has placed the caret. */
  private pressed?: Swap;
  private isOnText = false;
  private onHint?: { offer?: string };

  constructor(private readonly swaps: Swaps) {}

  isSelectingIn(swap: Swap): boolean {
    return this.pressed === swap && this.isOnText;
  }

  hear(event: MouseEvent, swap: Swap | undefined): void {
    if (event.type === "pointerdown") this.onHint = this.swaps.presenter.hitTest(event.clientX, event.clientY);
    if (this.onHint) this.hearOnHint(event, this.onHint);
    else if (event.type === "pointerdown") this.commitFocusedBesides(swap);
    else if (event.type === "mousedown" && swap) this.begin(event, swap);
    else if (event.type === "mouseup") this.end();
  }

  end(): void {
    const { pressed } = this;
    this.pressed = undefined;
    if (!pressed) return;
    this.swaps.guard(pressed, () => {
      pressed.spinner?.letGo();
      // A tap's caret, and a click's in selected text, is placed only after `mouseup`.
      setTimeout(() => this.swaps.guard(pressed, () => pressed.field.isFocused && pressed.setEditing(true)));
    });
  }

  private begin(event: MouseEvent, swap: Swap): void {
    this.pressed = swap;
    this.swaps.guard(swap, () => (this.isOnText = !swap.spinner?.hearPress(event) && event.button === 0));
  }

  private commitFocusedBesides(pressed: Swap | undefined): void {
    const focused = this.swaps.get(focusedElement());
    if (focused && focused !== pressed)
      this.swaps.guard(focused, () => this.swaps.presenter.whileLeaving(() => commit(focused.field)));
  }

  /** The page hears nothing of a press on the hint, and focus stays where it is. */
  private hearOnHint(event: MouseEvent, { offer }: { offer?: string }): void {
    // A click made with a key is no part of the press.
    if (event.type === "click" && event.detail === 0) return void (this.onHint = undefined);
    // Cancelling `pointerdown` would suppress the `mousedown` that has to be cancelled.
    if (event.type === "pointerdown") event.stopImmediatePropagation();
    else swallow(event);
    if (event.type !== "click") return;
    this.onHint = undefined;
    const swap = this.swaps.get(this.swaps.presenter.field?.input);
    if (!swap || offer === undefined) return this.swaps.presenter.dismiss();
    this.swaps.guard(swap, () => {
      swap.input.focus();
      enterValue(swap.field, offer);
    });
  }
}
