import { afterPage } from "./after-page";
import { commit, handOver, hearInput, isWriting, reportChange } from "./editing";
import { hearBeforeInput, hearKeyDown } from "./keys";
import { hearTransfer, settleTransfer } from "./paste";
import { Swap } from "./swap";
import type { Swaps } from "./swaps";

/** A tap's `pointerout` comes before its focus, which a release in between would spoil. */
const TAP_MS = 1000;

/** When the window loses focus the field keeps it, and the user may come back to finish `12.` or `=6*`. */
function settleOnLeaving({ field }: Swap, swaps: Swaps): void {
  field.isComposing = false;
  if (field.isFocused) handOver(field);
  else swaps.presenter.whileLeaving(() => commit(field));
}

function hearChange(swap: Swap, event: Event, swaps: Swaps): void {
  const { field } = swap;
  settleOnLeaving(swap, swaps);
  // The browser compares texts, and does not know that a step has been reported already.
  const isRepeat = field.value === field.reportedValue && (field.isTouched || field.lastChange !== undefined);
  if (isRepeat) return event.stopImmediatePropagation();
  field.reportedValue = field.value;
  field.lastChange = event;
}

function hearBlur(swap: Swap, swaps: Swaps): void {
  const { field, input } = swap;
  swap.spinner?.letGo();
  settleOnLeaving(swap, swaps);
  reportChange(field);
  if (field.isFocused || swap.isReleased) return;
  field.isTouched = false;
  swap.setEditing(false);
  swaps.releaseWhenIdle(input);
}

function hearInvalid({ field, input }: Swap, event: Event, swaps: Swaps): void {
  // Pages call checkValidity() on each key; a blocked submit comes after a commit.
  if (field.isTyping || !field.isFocused || !field.verdictOn(field.given)) return;
  swaps.presenter.recall();
  field.publish();
  // The browser's bubble would repeat the hint. It is left alone where it may have another control to show.
  const isOnlyInvalid = [...(input.form?.querySelectorAll(":invalid:not(fieldset)") ?? [])].every(
    (control) => control === input,
  );
  if (isOnlyInvalid && !field.customMessage) afterPage(field, event, () => event.preventDefault());
}

/** Handles a trusted event whose target is a swapped field. */
export function hearFieldEvent(swap: Swap, event: Event, swaps: Swaps): void {
  const { field, input } = swap;
  if (event.type === "input") {
    const edit = event as InputEvent;
    return /^insertFrom(?:Drop|Paste)/.test(edit.inputType) ? settleTransfer(field, edit) : hearInput(field, edit);
  }
  // Firefox fires this for an extension's execCommand, as if the user had typed.
  if (event.type === "beforeinput" && isWriting(field)) return event.stopImmediatePropagation();
  // A character has its turn at `beforeinput`.
  if (field.isEditing && !field.isHeld && (event as KeyboardEvent).key?.length === 1) return;
  swap.catchUp();
  if (swap.isReleased) return;
  if (/^(?:keydown|beforeinput|paste|dragenter)$/.test(event.type) && (field.isFocused || event.type === "dragenter")) {
    swap.setEditing(true);
  }

  switch (event.type) {
    case "keydown":
      return hearKeyDown(field, event as KeyboardEvent, swaps.presenter);
    case "beforeinput":
      return hearBeforeInput(field, event as InputEvent);
    case "compositionend":
      field.isComposing = false;
      return;
    case "paste":
      return hearTransfer((event as ClipboardEvent).clipboardData);
    case "drop":
      return hearTransfer((event as DragEvent).dataTransfer);
    case "select":
      // Our own writes select the text first, and that is reported only once it is over.
      if (input.selectionStart === input.selectionEnd) event.stopImmediatePropagation();
      return;
    case "change":
      return hearChange(swap, event, swaps);
    case "focusout":
      field.lastLeave = event;
      return;
    case "blur":
      field.lastLeave = event;
      return hearBlur(swap, swaps);
    case "invalid":
      return hearInvalid(swap, event, swaps);
    case "pointerover":
      swap.isHovered = true;
      if (!field.look.isSpinMeasured) Swap.refit([swap]);
      return field.publish();
    case "pointerout":
    case "dragleave":
      swap.isHovered = false;
      field.publish();
      return swaps.releaseWhenIdle(input, (event as PointerEvent).pointerType === "mouse" ? 0 : TAP_MS);
  }
}
