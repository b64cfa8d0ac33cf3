import type { Draft } from "../number/assess";
import { floatMisprint, isFloatDamage } from "../number/float";
import type { Field } from "./field";

/** How long after a release a page's rounding of the value is still caught. */
const LATE_WRITE_MS = 600;

interface Entry {
  draft: Draft;
  text: string;
  value: string;
  /** What the native field made of the value. Any other is the page's doing. */
  nativeValue: string;
}

/** What the user left in fields that were released, so that it is still theirs at the next swap. */
export class LeftBehind {
  private readonly entries = new WeakMap<HTMLInputElement, Entry>();

  constructor(private readonly swapAgain: (input: HTMLInputElement) => void) {}

  /** Call it once the field is native. */
  keep({ input, given: draft, text, value, isHeld }: Field): void {
    this.entries.delete(input);
    if (!draft || (isHeld && draft.reading.fault) || text === "") return;
    this.entries.set(input, { draft, text, value, nativeValue: input.value });
    // A native field tells of no write, and this value is one that a page may round.
    if (floatMisprint(value)) {
      setTimeout(() => isFloatDamage(value, input.value) && this.swapAgain(input), LATE_WRITE_MS);
    }
  }

  /** Call it before the new swap shows anything. */
  restore(field: Field): void {
    const entry = this.entries.get(field.input);
    if (!entry) return;
    this.entries.delete(field.input);
    if (entry.nativeValue === field.value) {
      field.give(entry.draft);
      field.value = field.reportedValue = entry.value;
      if (entry.draft.reading.fault) field.input.value = field.text = entry.text;
    } else if (isFloatDamage(entry.value, field.value)) {
      field.loss = { entered: entry.value, held: field.value };
    }
  }
}
