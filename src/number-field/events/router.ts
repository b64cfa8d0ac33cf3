import { isEdit, userActionOf } from "../../fields/user-action";
import type { Redraws } from "../element/redraws";
import type { EditAdviser } from "../hints/edit-adviser";
import { PRESS_EVENTS, suppress } from "../../platform/suppress";
import type { Field } from "../element/field";
import type { Registry } from "../element/registry";
import { showPlain } from "../element/swap";
import { explainInvalid, followReset, interceptSubmit } from "./forms";
import { pressKey } from "./keys";
import type { Pointer } from "./pointer";
import { beginTransfer, interceptTransfer, isTransfer, takeTransfer, type Transfer } from "./transfers";
import { takeTyping, TypedKeys } from "./typing";
import { historyActionOf, passUndoOn, replaceUndo } from "./undo";
import { leave, passChange } from "./leaving";

/** Applies what the page has changed, and puts plain text in place of a format that is about to be edited. */
function getReadyFor(field: Field, { type }: Event): void {
  field.catchUp();
  const isEdit = type === "dragenter" || (/^(?:keydown|beforeinput|paste)$/.test(type) && field.isFocused);
  if (isEdit && !field.isReleased) showPlain(field, true);
}

/** Sends each trusted event to the file that turns it into an action. */
export class Router {
  readonly #registry: Registry;
  readonly #adviser: EditAdviser<Field>;
  readonly #pointer: Pointer;
  readonly #redraws: Redraws;
  #transfer: Transfer = { text: "", lines: "", losesDetail: false, before: "" };
  readonly #typedKeys = new TypedKeys();

  constructor(registry: Registry, adviser: EditAdviser<Field>, pointer: Pointer, redraws: Redraws) {
    this.#registry = registry;
    this.#adviser = adviser;
    this.#pointer = pointer;
    this.#redraws = redraws;
  }

  /** A key that the page has cancelled may yet be unknown to its field. */
  catchUpOnKeys(): void {
    this.#typedKeys.reportIfCancelled();
  }

  route(event: Event, target: EventTarget | undefined): void {
    const { type } = event;
    const field = this.#registry.get(target);
    const action = userActionOf(event);
    this.#typedKeys.follow(event, action, field);
    this.#redraws.noteAction(action, type === "pointerdown" && field !== undefined);
    if (PRESS_EVENTS.has(type)) return this.#pointer.followPress(event as MouseEvent, field);
    if (type === "submit") return interceptSubmit(event as SubmitEvent, this.#registry);
    if (type === "reset") return followReset(event, this.#registry);
    if (isEdit(action)) this.#adviser.noteEdit();
    // Firefox fires this for an extension's execCommand, as if the user had typed.
    if (type === "beforeinput" && field?.effects.isEntering) return event.stopImmediatePropagation();
    if (!field) return;
    // These keys need nothing done before their `beforeinput`.
    if ((action === "typed" || action === "erased") && field.edit.isPlain) return;
    field.guard(() => {
      if (type !== "input") getReadyFor(field, event);
      if (!field.isReleased) this.#routeToField(field, event);
    });
  }

  #routeToField(field: Field, event: Event): void {
    const adviser = this.#adviser;
    const pointer = this.#pointer;
    const { input } = field;
    const inputEvent = event as InputEvent;
    switch (event.type) {
      case "keydown":
        // The page would take this Escape for a reason to close its form.
        if ((event as KeyboardEvent).key === "Escape" && pointer.cancelDrag(field)) return suppress(event);
        return pressKey(field, event as KeyboardEvent, adviser);
      case "beforeinput": {
        const historyAction = historyActionOf(inputEvent);
        if (historyAction && !field.isFocused) return passUndoOn(event, historyAction, this.#registry.all);
        if (historyAction) return replaceUndo(field, event, historyAction);
        return isTransfer(inputEvent)
          ? interceptTransfer(field, inputEvent, this.#transfer)
          : this.#typedKeys.intercept(field, inputEvent);
      }
      case "input":
        return isTransfer(inputEvent) ? takeTransfer(field, inputEvent, this.#transfer) : takeTyping(field, inputEvent);
      case "compositionend":
        return field.apply({ name: "compositionEnded" });
      case "paste":
      case "drop":
        return void (this.#transfer = beginTransfer(field, event));
      case "select":
        // Our own writes select the text first. That `select` event arrives when the selection has gone.
        if (input.selectionStart === input.selectionEnd) event.stopImmediatePropagation();
        return;
      case "change":
        this.#redraws.noteEnd(field);
        return passChange(field, event, adviser);
      case "focusout":
        return field.eventsUnderWay.begin("leave", event);
      case "blur":
        field.eventsUnderWay.begin("leave", event);
        pointer.stopSpinning(field);
        this.#redraws.onBlur(field, () => leave(field, adviser));
        return this.#registry.releaseWhenIdle(input);
      case "invalid":
        return explainInvalid(field, event, adviser);
      case "pointerover":
        return pointer.hover(field);
      case "pointerout":
      case "dragleave":
        return pointer.unhover(field, event as PointerEvent);
    }
  }
}
