import { request } from "../platform/channel";
import { TO_PAGE } from "../platform/protocol";
import type { Fields } from "./fields";
import type { FieldNumber, ToPage } from "./protocol";
import { groupBy } from "./group-by";

type Message = ToPage extends infer Each ? (Each extends unknown ? Omit<Each, "feature"> : never) : never;

/** The last part of `items[0].amount` or `order[amount]`. */
function nameOf(field: HTMLElement): string {
  return /([^[\].]+)\]?$/.exec(field.getAttribute("name") || field.id)?.[1] ?? "";
}

export function tellPage(message: Message, target?: EventTarget): unknown {
  return request(TO_PAGE, { feature: "longNumbers", ...message }, target);
}

/** Keeps the table in the page's world up to date with the numbers in fields. */
export class PageLink {
  readonly #fields: Fields;
  readonly #sendsExact: (field: HTMLElement) => boolean;
  readonly #ids = new WeakMap<HTMLElement, number>();
  readonly #byId = new Map<unknown, WeakRef<HTMLElement>>();
  #nextId = 0;
  #told: { numbers?: unknown; unsure?: HTMLElement } = {};

  constructor(fields: Fields, sendsExact: (field: HTMLElement) => boolean) {
    this.#fields = fields;
    this.#sendsExact = sendsExact;
  }

  idOf(field: HTMLElement | undefined): number | undefined {
    return field && this.#ids.get(field);
  }

  fieldWithId(id: unknown): HTMLElement | undefined {
    return this.#byId.get(id)?.deref();
  }

  /** The rules have changed, so the next news are told in full. */
  reset(): void {
    this.#told.numbers = undefined;
  }

  /** The numbers, where they have changed since the page's world last got them. */
  takeNews(): FieldNumber[] | undefined {
    const { all } = this.#fields.numbers;
    const fields = [...new Set(all.map(({ field }) => field))];
    const unsure = fields.findLast((field) => this.#fields.isUnsure(field));
    if (all === this.#told.numbers && unsure === this.#told.unsure) return undefined;
    this.#told = { numbers: all, unsure };
    return [...groupBy(all, ({ field }) => field)].flatMap(([field, numbers]) => {
      const facts = this.#factsOf(field);
      return numbers.map(({ id, digits, float, replaces, isPagesOwn }) => ({
        id,
        digits,
        float,
        replaces,
        isPagesOwn,
        ...facts,
      }));
    });
  }

  #factsOf(field: HTMLElement): Pick<FieldNumber, "fieldId" | "name" | "sendExact" | "isUnsure"> {
    let fieldId = this.#ids.get(field);
    if (fieldId === undefined) {
      fieldId = this.#nextId++;
      this.#ids.set(field, fieldId);
      for (const [id, each] of this.#byId) if (!each.deref()) this.#byId.delete(id);
      this.#byId.set(fieldId, new WeakRef(field));
      tellPage({ name: "field", fieldId }, field);
    }
    return { fieldId, name: nameOf(field), sendExact: this.#sendsExact(field), isUnsure: this.#fields.isUnsure(field) };
  }
}
