import { swallow } from "./after-page";
import { commit, enterValue } from "./editing";
import type { Swap } from "./swap";
import type { Swaps } from "./swaps";

export const PRESS_EVENTS = new Set(["pointerdown", "pointerup", "pointercancel", "mousedown", "mouseup", "click"]);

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
    const { type } = event;
    if (type === "pointerdown") this.onHint = this.swaps.presenter.hitTest(event.clientX, event.clientY);
    if (this.onHint) this.hearOnHint(event, this.onHint);
    else if (type === "pointerdown") this.beginElsewhere(swap);
    else if (type === "mousedown" && swap) this.beginInField(event, swap);
    else if (type === "mouseup") this.endInField();
    else if (type === "pointerup" || type === "pointercancel") setTimeout(() => this.endElsewhere());
  }

  /** Commits what was typed in any other field. A field that the page has moved can have lost focus with no `blur`. */
  private beginElsewhere(pressed: Swap | undefined): void {
    const { presenter } = this.swaps;
    // An error that this commit raises must not catch the end of the press.
    presenter.letPressesThrough(true);
    for (const swap of this.swaps.all) {
      if (swap === pressed || !(swap.field.isFocused || swap.field.isTyping)) continue;
      swap.isAwaitingClick = true;
      swap.field.guard(() => presenter.whileLeaving(() => commit(swap.field)));
    }
  }

  private endElsewhere(): void {
    this.swaps.presenter.letPressesThrough(false);
    for (const swap of this.swaps.all.filter((each) => each.isAwaitingClick)) {
      swap.isAwaitingClick = false;
      this.swaps.releaseIfIdle(swap);
    }
  }

  private beginInField(event: MouseEvent, swap: Swap): void {
    this.pressed = swap;
    swap.field.guard(() => (this.isOnText = !swap.spinner?.hearPress(event) && event.button === 0));
  }

  private endInField(): void {
    const { pressed } = this;
    this.pressed = undefined;
    pressed?.field.guard(() => {
      pressed.spinner?.letGo();
      // A tap's caret, and a click's in selected text, is placed only after `mouseup`.
      setTimeout(() => pressed.field.guard(() => pressed.field.isFocused && pressed.setEditing(true)));
    });
  }

  /** The page hears nothing of a press on the hint, and focus stays where it is. */
  private hearOnHint(event: MouseEvent, { offer }: { offer?: string }): void {
    const { field } = this.swaps.presenter;
    // A click made with a key is no part of the press.
    if (event.type === "click" && event.detail === 0) return void (this.onHint = undefined);
    if (event.type === "pointerdown") return this.beginOnHint(event as PointerEvent, field?.input);
    swallow(event);
    if (event.type !== "click") return;
    this.onHint = undefined;
    if (!field || offer === undefined) return this.swaps.presenter.dismiss();
    field.guard(() => {
      field.input.focus();
      enterValue(field, offer);
    });
  }

  private beginOnHint(event: PointerEvent, input: HTMLInputElement | undefined): void {
    // Cancelling it would suppress the `mousedown` that has to be cancelled.
    event.stopImmediatePropagation();
    // A popover or dialog closes on a press that both starts and ends outside it. This one now ends on the field.
    if (input?.isConnected) input.setPointerCapture(event.pointerId);
    if (event.pointerType !== "touch") return;
    for (const type of ["touchstart", "touchend"]) {
      const keep = (touch: Event): void => this.onHint && touch.stopImmediatePropagation();
      addEventListener(type, keep, { capture: true, once: true, passive: true });
    }
  }
}
