import { request } from "../platform/channel";
import { isNumberField } from "../fields/kind";
import { TO_PAGE } from "../platform/protocol";
import type { FieldFollower } from "./fields/field-follower";
import type { DescribedNumber, FieldFacts, ToPage } from "./protocol";

type Message = ToPage extends infer Each ? (Each extends unknown ? Omit<Each, "feature"> : never) : never;
type RuleFacts = Pick<FieldFacts, "sendExact" | "hasOwnRule">;

/** The last part of `items[0].amount` or `order[amount]`. */
function nameOf(field: HTMLElement): string {
  return /([^[\].]+)\]?$/.exec(field.getAttribute("name") || field.id)?.[1] ?? "";
}

export function tellPage(message: Message, target?: EventTarget): unknown {
  return request(TO_PAGE, { feature: "longNumbers", ...message }, target);
}

/** Keeps the table in the page's world up to date with the numbers of fields. */
export class PageLink {
  readonly #fields: FieldFollower;
  readonly #ruleFactsOf: (field: HTMLElement) => RuleFacts;
  /** A number outlives its field, so what was last known of that is kept. */
  readonly #facts = new Map<number, FieldFacts>();
  #told = { version: 0, unread: "" };

  constructor(fields: FieldFollower, ruleFactsOf: (field: HTMLElement) => RuleFacts) {
    this.#fields = fields;
    this.#ruleFactsOf = ruleFactsOf;
  }

  /** The numbers, where they have changed since the page's world last got them. */
  takeNews(): DescribedNumber[] | undefined {
    const { numbers, ids } = this.#fields;
    const heldIds = [...new Set(numbers.held.map(({ fieldId }) => fieldId))];
    const unread = heldIds.filter((id) => this.#isUnread(ids.fieldWith(id))).join();
    if (numbers.version === this.#told.version && unread === this.#told.unread) return undefined;
    this.#told = { version: numbers.version, unread };
    const { all } = numbers;
    for (const fieldId of new Set(all.map((each) => each.fieldId))) this.#describe(fieldId);
    return all.flatMap((number) => {
      const facts = this.#facts.get(number.fieldId);
      return facts ? { ...number, ...facts } : [];
    });
  }

  #isUnread(field: HTMLElement | undefined): boolean {
    return field !== undefined && this.#fields.isUnread(field);
  }

  #describe(fieldId: number): void {
    const field = this.#fields.ids.fieldWith(fieldId);
    const isKnown = this.#facts.has(fieldId);
    // A selector may no longer match a field that has been removed.
    if (!field || (isKnown && !field.isConnected)) return;
    if (!isKnown) tellPage({ name: "field", fieldId }, field);
    const facts = { name: nameOf(field), isTextBox: !isNumberField(field), isUnread: this.#isUnread(field) };
    this.#facts.set(fieldId, { ...facts, ...this.#ruleFactsOf(field) });
  }
}
