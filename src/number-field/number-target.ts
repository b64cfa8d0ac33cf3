import type { Constraints } from "../engine/constraints";
import { isSameValue } from "../engine/float";
import type { NumberStyle } from "../engine/options";
import type { NumberTarget, WriteResult } from "../fields/target";
import { withUnitOf } from "../fields/unit";
import type { ResolvedRule } from "../settings/rule";
import type { Field } from "./element/field";
import { Limits } from "./element/limits";

interface Fields {
  readValue(input: HTMLInputElement): string;
  /** Swaps the field if it is native. */
  fieldFor(input: HTMLInputElement): Field | undefined;
}

/** A number field, swapped or not, behind the shared interface. */
export class NumberFieldTarget implements NumberTarget {
  readonly #input: HTMLInputElement;
  readonly #fields: Fields;

  constructor(
    input: HTMLInputElement,
    readonly rule: ResolvedRule,
    fields: Fields,
  ) {
    this.#input = input;
    this.#fields = fields;
  }

  get style(): NumberStyle {
    return withUnitOf(this.#input, this.rule, () => this.constraints(""));
  }

  read(): string {
    return this.#fields.readValue(this.#input);
  }

  holds(value: string): boolean {
    return isSameValue(this.read(), value);
  }

  constraints(value: string): Constraints {
    return new Limits(this.#input, this.rule).forHint(value);
  }

  async write(value: string): Promise<WriteResult> {
    const field = this.#fields.fieldFor(this.#input);
    if (!field) return "refused";
    field.guard(() => {
      field.catchUp();
      field.apply({ name: "filled", value });
      field.apply({ name: "changeDue" });
    });
    // Frameworks write their state back in a microtask.
    await Promise.resolve();
    return this.holds(value) ? "kept" : "changed";
  }
}
