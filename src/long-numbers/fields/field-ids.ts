/** Gives each field a number, by which it is known in the page's world and after it has gone. */
export class FieldIds {
  readonly #ids = new WeakMap<HTMLElement, number>();
  readonly #fields = new Map<unknown, WeakRef<HTMLElement>>();

  /** Undefined for a field that has never had a number of interest. */
  of(field: HTMLElement | undefined): number | undefined {
    return field && this.#ids.get(field);
  }

  assign(field: HTMLElement): number {
    const id = this.#ids.get(field) ?? this.#fields.size;
    if (id === this.#fields.size) this.#fields.set(id, new WeakRef(field));
    this.#ids.set(field, id);
    return id;
  }

  fieldWith(id: unknown): HTMLElement | undefined {
    return this.#fields.get(id)?.deref();
  }
}
