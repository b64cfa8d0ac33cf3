import type { Target, WriteResult } from "../../fields/target";

/** A menu or a date field, which has no text to type into. */
export class ValueTarget implements Target {
  readonly #field: HTMLInputElement | HTMLSelectElement;

  constructor(field: HTMLInputElement | HTMLSelectElement) {
    this.#field = field;
  }

  read(): string {
    return this.#field.value;
  }

  holds(value: string): boolean {
    return this.read() === value;
  }

  async write(value: string): Promise<WriteResult> {
    if (this.holds(value)) return "kept";
    this.#field.value = value;
    this.#field.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
    this.#field.dispatchEvent(new Event("change", { bubbles: true }));
    // Frameworks write their state back in a microtask.
    await Promise.resolve();
    return this.holds(value) ? "kept" : "changed";
  }
}
