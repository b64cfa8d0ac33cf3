import { isDefaultStep } from "../../engine/constraints";
import { hasExponent } from "../../engine/value";
import { mantissaEnd } from "../digit-step/caret-digit";
import { type ChosenDigit, digitBefore, writtenIn } from "../digit-step/edit-digit";
import type { Edit } from "../edit/state";
import type { Field } from "../element/field";
import { commitAndStep, stepSizeFor } from "../events/steps";
import { override } from "../styles/overrides";

const THRESHOLD_PX = 8;
const PX_PER_STEP = 4;

/** The last digit of a number with an exponent, where the field has no step of its own. A step of 1 would swamp `1.5e-9`. */
function digitToDrag(field: Field): ChosenDigit | undefined {
  const { edit, rule, input } = field;
  const hasStep = rule.step !== undefined || (input.step.toLowerCase() !== "any" && !isDefaultStep(input.step));
  const chosen = hasStep ? undefined : digitBefore(mantissaEnd(edit.text), edit, field);
  return chosen?.digit.part === "mantissa" && hasExponent(chosen.written) ? chosen : undefined;
}

/** Follows a press on the spin buttons, which becomes a drag once it has moved up or down far enough. */
export class Drag {
  readonly #field: Field;
  readonly #before: Edit;
  readonly #removed = new AbortController();
  /** The height that the steps so far have accounted for. */
  #y: number;
  /** It is kept here, since the page may write the number back in another notation. */
  #chosen?: ChosenDigit;
  #cursor?: Animation;
  #state: "pressed" | "repeated" | "dragging" | "cancelled" = "pressed";

  /** Make it before the press steps. `onRelease` is for a release that came with no event, as over another frame. */
  constructor(field: Field, press: MouseEvent, onRelease: () => void) {
    this.#field = field;
    this.#before = field.edit;
    this.#chosen = digitToDrag(field);
    this.#y = press.clientY;
    const follow = (event: PointerEvent): void => {
      if (event.isTrusted) field.guard(() => (event.buttons === 0 ? onRelease() : this.#move(event)));
    };
    addEventListener("pointermove", follow, { capture: true, signal: this.#removed.signal });
  }

  /** True once the press no longer repeats. */
  get hasBegun(): boolean {
    return this.#state === "dragging" || this.#state === "cancelled";
  }

  /** The button has been held long enough to repeat. A drag by steps then goes on from there. */
  noteRepeat(): void {
    if (this.#state === "pressed") this.#state = "repeated";
  }

  /** Takes a drag back. False where none is under way. */
  cancel(): boolean {
    if (this.#state !== "dragging") return false;
    this.#state = "cancelled";
    this.#cursor?.cancel();
    this.#takeBack();
    return true;
  }

  end(): void {
    this.remove();
    if (this.#state === "dragging") this.#field.apply({ name: "stepsJoined", from: this.#before });
  }

  remove(): void {
    this.#removed.abort();
    this.#cursor?.cancel();
  }

  #takeBack(): void {
    if (this.#field.edit.value === this.#before.value) return;
    this.#field.apply({ name: "stepsJoined", from: this.#before });
    this.#field.apply({ name: "undone" });
  }

  #move(event: PointerEvent): void {
    const distance = this.#y - event.clientY;
    if (!this.hasBegun && Math.abs(distance) >= THRESHOLD_PX) this.#begin(event);
    const count = Math.trunc(distance / PX_PER_STEP);
    if (this.#state !== "dragging" || count === 0 || !this.#field.isMutable) return;
    this.#y -= count * PX_PER_STEP;
    const [size, times] = stepSizeFor(this.#field, event);
    if (this.#chosen && !size) return this.#stepDigit(this.#chosen, count * times);
    this.#chosen = undefined;
    commitAndStep(this.#field, count, event);
  }

  #stepDigit({ written, digit }: ChosenDigit, count: number): void {
    const field = this.#field;
    const before = field.edit;
    field.apply({ name: "digitStepped", written, digit, count });
    const stepped = field.edit !== before && writtenIn(field.edit, field);
    if (stepped) this.#chosen = hasExponent(stepped) ? { written: stepped, digit } : undefined;
  }

  #begin({ pointerId }: PointerEvent): void {
    const { input } = this.#field;
    // The press has stepped once, perhaps the other way.
    if (this.#state === "pressed" || this.#chosen) this.#takeBack();
    this.#state = "dragging";
    // A release outside a dialog would otherwise count as a click on its backdrop.
    if (input.isConnected) input.setPointerCapture(pointerId);
    this.#cursor = override(input, { cursor: "ns-resize" });
  }
}
