import { type Edit, isTyping } from "../edit/state";
import { floatMisprint, isFloatDamage } from "../../engine/float";
import type { Span } from "./caret";
import type { Field } from "./field";

/** How long after a release a page's rounding of the value is still caught. */
const LATE_WRITE_MS = 600;

/** The edits of fields that were released, for their next swap. */
export class ReleasedEdits {
  readonly #onRounded: (input: HTMLInputElement) => void;
  /** `nativeValue` is what the native field made of the value. Any other is the page's doing. */
  readonly #entries = new WeakMap<HTMLInputElement, { edit: Edit; nativeValue: string; selection?: Span }>();

  constructor(onRounded: (input: HTMLInputElement) => void) {
    this.#onRounded = onRounded;
  }

  /** Call it once the field is native, with the selection that it had if it has focus. */
  keep({ input, edit }: Field, selection: Span | undefined): void {
    this.#entries.set(input, { edit, nativeValue: input.value, selection });
    // A native field tells of no write, and this value is one that a page may round.
    if (edit.phase.given && floatMisprint(edit.value)) {
      setTimeout(() => isFloatDamage(edit.value, input.value) && this.#onRounded(input), LATE_WRITE_MS);
    }
  }

  /** Call it before the new swap shows anything. Returns the selection, where that still holds. */
  restore(field: Field): Span | undefined {
    const entry = this.#entries.get(field.input);
    if (!entry) return undefined;
    this.#entries.delete(field.input);
    const isUnchanged = entry.nativeValue === field.edit.value;
    field.apply({ name: "resumed", before: entry.edit, isUnchanged, isFocused: field.isFocused });
    return isTyping(field.edit) ? entry.selection : undefined;
  }
}
