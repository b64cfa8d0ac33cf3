import { floatMisprint } from "../engine/float";

const MOST_NUMBERS = 100;
const KEPT_AFTER_FIELD_MS = 10 * 60_000;

export interface Risk<Field> {
  field: Field;
  id: number;
  entered: string;
  float: string;
  /** The page has taken the number out of its field, as into a list that it has yet to save. */
  isTaken?: boolean;
  wasSent?: boolean;
  /** When it, or its field, was first found gone. */
  goneAt?: number;
}

/** The numbers that a float would damage, with the field that each was entered in. */
export class RiskList<Field> {
  #risks: Risk<Field>[] = [];
  #nextId = 0;

  get all(): readonly Risk<Field>[] {
    return this.#risks;
  }

  /**
   * Notes an edit, and tells whether the list has changed. `value` is what the page reads.
   * `meant` differs from it where the page rounded the number while it was being typed.
   */
  enter(field: Field, value: string, meant = value): boolean {
    const hasDropped = this.drop((risk) => risk.field === field && (!risk.isTaken || risk.wasSent === true));
    // Any 15 digits survive a float, but for an extreme exponent.
    const isShort = value.length <= 15 && !/e/i.test(value);
    const float = meant !== value ? String(Number(value)) : isShort ? undefined : floatMisprint(value);
    if (float === undefined) return hasDropped;
    this.#risks = [...this.#risks, { field, id: this.#nextId++, entered: meant, float }].slice(-MOST_NUMBERS);
    return true;
  }

  noteCleared(field: Field): void {
    for (const risk of this.#risks) if (risk.field === field) risk.isTaken = true;
  }

  /** Returns the number that a request carried, if it is still at risk. */
  noteSent(id: number): Risk<Field> | undefined {
    const risk = this.#risks.find((each) => each.id === id);
    if (risk) risk.wasSent = true;
    return risk;
  }

  /** Tells whether it dropped any. */
  drop(isOver: (risk: Risk<Field>) => boolean): boolean {
    const { length } = this.#risks;
    this.#risks = this.#risks.filter((risk) => !isOver(risk));
    return this.#risks.length < length;
  }

  /** A page may save well after its form has closed, so a number outlives its field for a while. */
  expire(now: number, isGone: (field: Field) => boolean): void {
    this.drop((risk) => {
      risk.goneAt = risk.isTaken || isGone(risk.field) ? (risk.goneAt ?? now) : undefined;
      return now - (risk.goneAt ?? now) >= KEPT_AFTER_FIELD_MS;
    });
  }
}
