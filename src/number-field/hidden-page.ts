import { focusedElement } from "../platform/dom";
import { isNumberField } from "../fields/kind";
import { draftOf } from "./edit/state";
import { isLegible } from "./element/eligible";
import type { Field } from "./element/field";
import { nativeVerdict } from "./element/native";
import type { Registry } from "./element/registry";
import { isNativeEqual } from "./element/validity";

/** False where a release would lose an error or a value for good. */
function canBeNativeForNow(field: Field): boolean {
  const { input, edit } = field;
  if (draftOf(edit)?.reading.fault || !nativeVerdict(input, edit.value).holdsValue) return false;
  // A field that is out of sight, as on another step of a wizard, could not be swapped again.
  return isNativeEqual(field) || isLegible(input);
}

/**
 * Makes the fields native while the page is hidden, and swaps them again when it is back.
 * A hidden tab can be discarded or duplicated with no `pagehide`, and browsers restore only a native field's value.
 */
export class HiddenPage {
  readonly #registry: Registry;
  readonly #swap: (inputs: HTMLInputElement[], areResting: boolean) => void;
  readonly #released = new Set<HTMLInputElement>();

  constructor(registry: Registry, swap: (inputs: HTMLInputElement[], areResting: boolean) => void) {
    this.#registry = registry;
    this.#swap = swap;
  }

  /** The user has gone to another tab. */
  hide(): void {
    for (const field of this.#registry.all) {
      field.guard(() => {
        field.catchUp();
        field.apply({ name: "flushed", to: "window" });
        if (!canBeNativeForNow(field)) return;
        this.#released.add(field.input);
        this.#registry.release(field);
      });
    }
  }

  /** The user has left the page, which may come back from the back-forward cache. */
  leave(): void {
    for (const field of this.#registry.all) {
      this.#released.add(field.input);
      this.#registry.settleAndRelease(field);
    }
  }

  show(): void {
    const focused = focusedElement();
    if (isNumberField(focused)) this.#swap([focused], false);
    const inputs = [...this.#released];
    this.#released.clear();
    if (inputs.length > 0) this.#swap(inputs, true);
    for (const input of inputs) this.#registry.releaseWhenIdle(input);
  }
}
