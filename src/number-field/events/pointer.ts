import { hasDisplayFormat } from "../../engine/format";
import type { EditAdviser } from "../hints/edit-adviser";
import type { Action } from "../edit/actions";
import { isTyping } from "../edit/state";
import type { Field } from "../element/field";
import type { Registry } from "../element/registry";
import { refit, showPlain } from "../element/swap";
import { floatMisprint } from "../../engine/float";
import { Spinner } from "./spinner";

/** A tap's `pointerout` comes before its focus, which a release in between would spoil. */
const TAP_MS = 1000;

/** Follows the mouse or a finger: over fields, on their spin buttons, and through a press from its start to its click. */
export class Pointer {
  readonly #registry: Registry;
  readonly #adviser: EditAdviser<Field>;
  readonly #hovered = new Set<Field>();
  readonly #spinners = new Map<Field, Spinner>();
  /** A press elsewhere has begun. Its click handler may read these fields as floats, which only a swapped field would notice. */
  readonly #awaitingClick = new Set<Field>();
  /** The field in which the button is down. Its format stays until the browser has placed the caret. */
  #pressed?: Field;
  #isOnText = false;
  #lastPressEvent?: WeakRef<Event>;

  constructor(registry: Registry, adviser: EditAdviser<Field>) {
    this.#registry = registry;
    this.#adviser = adviser;
  }

  /** True while the page handles a press. A write at that time, as by a Clear button, is no answer to an edit. */
  get isPressUnderWay(): boolean {
    return Boolean(this.#lastPressEvent?.deref()?.eventPhase);
  }

  isUsing(field: Field): boolean {
    return (
      this.#hovered.has(field) || (this.#awaitingClick.has(field) && floatMisprint(field.edit.value) !== undefined)
    );
  }

  isSelectingIn(field: Field): boolean {
    return this.#pressed === field && this.#isOnText;
  }

  hover(field: Field): void {
    this.#hovered.add(field);
    if (field.overrides.isSpinMeasured) field.publish();
    else refit([field]);
  }

  unhover(field: Field, event: PointerEvent): void {
    this.#hovered.delete(field);
    field.publish();
    this.#registry.releaseWhenIdle(field.input, event.pointerType === "mouse" ? 0 : TAP_MS);
  }

  /** A field has spin buttons while it has the pointer or the focus. */
  showSpinner(field: Field): void {
    const isShown = (this.#hovered.has(field) || field.isFocused) && field.isMutable;
    if (!isShown || this.#spinners.get(field)?.isStale) this.#removeSpinner(field);
    if (isShown && !this.#spinners.has(field)) this.#spinners.set(field, new Spinner(field));
    field.overrides.fitText(isShown ? field.edit.text.length : 0);
  }

  stopSpinning(field: Field): void {
    this.#spinners.get(field)?.endPress();
  }

  /** Returns true where the field had a drag to take back. */
  cancelDrag(field: Field): boolean {
    return this.#spinners.get(field)?.cancelDrag() ?? false;
  }

  forget(field: Field): void {
    this.#hovered.delete(field);
    this.#awaitingClick.delete(field);
    this.#removeSpinner(field);
  }

  /** Handles an event of a press. `field` is the one that it is on, if any. */
  followPress(event: MouseEvent, field: Field | undefined): void {
    const { type } = event;
    this.#lastPressEvent = new WeakRef(event);
    if (type === "pointerdown") this.#beginPressElsewhere(field);
    else if (type === "mousedown" && field) this.#beginPressInField(event, field);
    else if (type === "mouseup" || type === "click") this.#releaseOthers(field);
    else if (type === "pointerup" || type === "pointercancel") setTimeout(() => this.#endPressElsewhere());
    // A disabled control gets no `mouseup`, and a tap's comes after its `pointerup`.
    if (/^(?:mouseup|pointerup|pointercancel)$/.test(type)) this.#endPressInField();
  }

  #removeSpinner(field: Field): void {
    this.#spinners.get(field)?.remove();
    this.#spinners.delete(field);
  }

  /** The press may leave the focus where it is, so the text stays. A field that the page has moved can have lost it with no `blur`. */
  #beginPressElsewhere(pressed: Field | undefined): void {
    for (const field of this.#registry.all) {
      if (field === pressed || !(field.isFocused || isTyping(field.edit))) continue;
      this.#awaitingClick.add(field);
      const action: Action = field.isFocused ? { name: "flushed", to: "page" } : { name: "committed" };
      field.guard(() => this.#adviser.whileLeaving(() => field.apply(action)));
    }
  }

  /** The handlers of a click may serialise or clone the page, and should find native fields. */
  #releaseOthers(clicked: Field | undefined): void {
    for (const field of this.#registry.all) {
      if (field !== clicked && !hasDisplayFormat(field.rule)) this.#registry.releaseIfIdle(field);
    }
  }

  #endPressElsewhere(): void {
    for (const field of this.#awaitingClick) {
      this.#awaitingClick.delete(field);
      this.#registry.releaseIfIdle(field);
    }
  }

  #beginPressInField(event: MouseEvent, field: Field): void {
    this.#pressed = field;
    field.guard(() => (this.#isOnText = !this.#spinners.get(field)?.press(event) && event.button === 0));
  }

  #endPressInField(): void {
    const pressed = this.#pressed;
    this.#pressed = undefined;
    pressed?.guard(() => {
      this.stopSpinning(pressed);
      // A tap's caret, and a click's in selected text, is placed only after `mouseup`.
      setTimeout(() => pressed.guard(() => pressed.isFocused && showPlain(pressed, true)));
    });
  }
}
