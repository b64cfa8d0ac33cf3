import { userActionOf } from "../../fields/user-action";
import { listen } from "../../platform/channel";
import { PRESS_EVENTS, suppressKey } from "../../platform/suppress";
import { isPassive } from "../controls";
import type { WidgetDraft } from "./widget-draft";

// What each event does to a draft. The functions return true for one that is kept from the page.

/** The events of an edit. The browser still acts on them. */
const EDITING = /^(?:keyup|keypress|beforeinput|textInput|input|composition\w+|paste|cut|drop|select|dblclick)$/;
const FOCUS_CHANGE = /^(?:change|blur|focusout|focus|focusin)$/;

export interface DraftHooks {
  /** Keeps a key or press from the page, with the rest of its events. */
  stop(event: Event): void;
  /** Shows the watch an event that it missed while the result was written. */
  replay(event: Event, target: EventTarget | undefined): void;
  sendBlur(input: HTMLInputElement, next: EventTarget | null): void;
}

function keep(event: Event): true {
  event.stopImmediatePropagation();
  return true;
}

/** The result is entered before the page sees the event. Where that takes longer, the page never sees it. */
function finishBefore(
  draft: WidgetDraft,
  event: Event,
  target: EventTarget | undefined,
  maySave: boolean,
  hooks: DraftHooks,
): false {
  let isStopped = false;
  draft.finish({
    isAtOnce: true,
    mustBeSure: maySave,
    onDelay() {
      isStopped = true;
      hooks.stop(event);
    },
    onEnd: () => isStopped || hooks.replay(event, target),
  });
  return false;
}

function handleKey(draft: WidgetDraft, event: KeyboardEvent, hooks: DraftHooks): boolean {
  const { key, ctrlKey, metaKey } = event;
  const action = userActionOf(event);
  if (!action) return false;
  draft.shown.show();
  if (action === "cancelled") {
    suppressKey(event);
    draft.cancel();
    return true;
  }
  if (!/^(?:committed|stepped|pressed)$/.test(action)) return keep(event);
  const isStep = action === "stepped" || key.startsWith("Page");
  if (draft.isUnreadable) {
    draft.showError();
    // A step would change the number under the draft.
    if (isStep) suppressKey(event);
    else draft.hideForEvent();
    return isStep;
  }
  if (key !== "Enter" || ctrlKey || metaKey) return finishBefore(draft, event, draft.input, key !== "Tab", hooks);
  suppressKey(event);
  draft.finish({ isAtOnce: true, mustBeSure: true });
  return true;
}

/** A script may have moved the focus, and then no framework renders until it returns. So the page gets the blur later. */
function finishBeforeBlur(draft: WidgetDraft, event: FocusEvent, hooks: DraftHooks): void {
  const { input } = draft;
  const stopKeeping = [window, input.getRootNode()].map((root) =>
    listen(root, "focusout", (each) => each.composedPath()[0] === input && keep(each)),
  );
  const onEnd = (): void => {
    for (const stop of stopKeeping) stop();
    hooks.sendBlur(input, event.relatedTarget);
    hooks.replay(event, input);
  };
  draft.finish({ isAtOnce: true, onEnd });
}

function handleFocusChange(draft: WidgetDraft, event: Event, hooks: DraftHooks): boolean {
  const { input } = draft;
  // A field stays the active element while another window has the focus. A frame cannot tell that from its parent having it.
  const isOnlyAway = window === top && (input.getRootNode() as Document).activeElement === input;
  const isLeft = event.type === "blur" && !isOnlyAway;
  if (draft.isUnreadable) {
    if (isLeft) draft.showError();
    // On focus the text stays, so that a click puts the caret where it points.
    if (event.type === "change" || event.type === "blur") draft.hideForEvent();
    return false;
  }
  if (isLeft) finishBeforeBlur(draft, event as FocusEvent, hooks);
  return keep(event);
}

function handleInField(draft: WidgetDraft, event: Event, hooks: DraftHooks): boolean {
  const { type } = event;
  const { shown, input } = draft;
  if (type === "keydown") return handleKey(draft, event as KeyboardEvent, hooks);
  if (FOCUS_CHANGE.test(type)) return handleFocusChange(draft, event, hooks);
  const { inputType = "", data, isComposing } = event as InputEvent;
  if (
    /^(?:pointerdown|mouseup|paste|drop)$/.test(type) ||
    /^insert(?!Line)/.test(type === "beforeinput" ? inputType : "")
  ) {
    shown.show();
  }
  // The page has had the `keydown` of a modifier, and would take it to be held for ever.
  const isModifier = type === "keyup" && /^(?:Shift|Control|Alt|AltGraph|Meta)$/.test((event as KeyboardEvent).key);
  if (!shown.isShown || isModifier || !(EDITING.test(type) || PRESS_EVENTS.has(type))) return false;
  keep(event);
  if (type === "input" || type === "compositionend") draft.follow(isComposing);
  // `maxlength` is meant for the result.
  else if (type === "beforeinput" && input.maxLength >= 0 && data && /^insert(?:Text|FromPaste)$/.test(inputType)) {
    event.preventDefault();
    input.setRangeText(data, input.selectionStart!, input.selectionEnd!, "end");
    draft.follow();
  }
  return true;
}

export function handleDraftEvent(
  draft: WidgetDraft,
  event: Event,
  target: EventTarget | undefined,
  hooks: DraftHooks,
): boolean {
  const { type } = event;
  const { input } = draft;
  if (target === input) return handleInField(draft, event, hooks);
  if (type === "reset" && target === input.form) draft.end();
  else if (type === "input") draft.hideHint();
  // The browser would check the draft against the field's `pattern`.
  else if (type === "click" && draft.isUnreadable) draft.hideForEvent();
  else if (type === "pointerdown" && !draft.isUnreadable) {
    return finishBefore(draft, event, target, !(target instanceof Element && isPassive(target, input)), hooks);
  } else if (type === "formdata" && target === input.form) {
    const { formData } = event as FormDataEvent;
    if (formData.getAll(input.name).length === 1) formData.set(input.name, draft.shown.pageText);
  }
  return false;
}
