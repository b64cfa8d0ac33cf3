import { type Edit, isTyping } from "../edit/state";
import { floatMisprint, isFloatDamage } from "../../engine/float";
import type { Span } from "./caret";
import type { Field } from "./field";

/** How long after a release a page's rounding of the value is still caught. */
const LATE_WRITE_MS = 600;

interface ReleasedEdit {
  edit: Edit;
  /** What the native field made of the value. If it has another one later, the page wrote that. */
  nativeValue: string;
  isValueMirrored: boolean;
  selection?: Span;
}

/** The edits of fields that were released, for their next swap. */
export class ReleasedEdits {
  readonly #onRounded: (input: HTMLInputElement) => void;
  readonly #entries = new WeakMap<HTMLInputElement, ReleasedEdit>();

  constructor(onRounded: (input: HTMLInputElement) => void) {
    this.#onRounded = onRounded;
  }

  /** Call it once the field is native, with the selection that it had if it has focus. */
  keep({ input, edit, isValueMirrored }: Field, selection: Span | undefined): void {
    this.#entries.set(input, { edit, nativeValue: input.value, isValueMirrored, selection });
    // A write to a native field fires no event, and a page may round this value, so check it later.
    if (edit.phase.given && floatMisprint(edit.value)) {
      setTimeout(() => isFloatDamage(edit.value, input.value) && this.#onRounded(input), LATE_WRITE_MS);
    }
  }

  /** Call it before the new swap shows anything. Returns the selection, if the user was still typing. */
  restore(field: Field): Span | undefined {
    const entry = this.#entries.get(field.input);
    if (!entry) return undefined;
    this.#entries.delete(field.input);
    const isUnchanged = entry.nativeValue === field.edit.value;
    field.isValueMirrored = entry.isValueMirrored;
    field.apply({ name: "resumed", before: entry.edit, isUnchanged, isFocused: field.isFocused });
    if (entry.isValueMirrored) field.setRule(field.rule);
    return isTyping(field.edit) ? entry.selection : undefined;
  }
}
