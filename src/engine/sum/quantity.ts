import type { Effort } from "./effort";
import { ONE, SumError } from "./fraction";
import { add, FUNCTIONS, invert, multiply, negate, power, type Real } from "./real";

/** A number, or a measure in the first unit of its kind. */
export interface Quantity {
  value: Real;
  /** 0 for a plain number, 2 for an area, 3 for a volume, and 1 for any other measure. */
  dimension: number;
}

/** The measures in the text of a sum. */
export interface Measures {
  /** One of the field's unit. */
  unit: Quantity;
  startingAt(index: number): { quantity: Quantity; length: number } | undefined;
}

export const plain = (value: Real): Quantity => ({ value, dimension: 0 });

/** The operations of one sum. They refuse units that do not go together, such as a length plus an area. */
export class Arithmetic {
  readonly #effort: Effort;
  readonly #unit: Quantity;

  constructor(effort: Effort, fieldUnit: Quantity = plain(ONE)) {
    this.#effort = effort;
    this.#unit = fieldUnit;
  }

  negate({ value, dimension }: Quantity): Quantity {
    return { value: negate(value), dimension };
  }

  /** Beside a measure, a plain number is in the field's unit, as the one that the field held is. */
  add(a: Quantity, b: Quantity): Quantity {
    if (a.dimension === b.dimension) return { value: add(this.#effort, a.value, b.value), dimension: a.dimension };
    const [bare, measure] = a.dimension === 0 ? [a, b] : [b, a];
    if (bare.dimension !== 0 || measure.dimension !== this.#unit.dimension) throw new SumError({ cause: "sumUnits" });
    return this.add(this.multiply(bare, this.#unit), measure);
  }

  multiply(a: Quantity, b: Quantity): Quantity {
    return { value: multiply(this.#effort, a.value, b.value), dimension: a.dimension + b.dimension };
  }

  invert({ value, dimension }: Quantity, at: number): Quantity {
    return { value: invert(this.#effort, value, at), dimension: -dimension };
  }

  power(base: Quantity, exponent: Quantity, at: number): Quantity {
    return plain(power(this.#effort, this.withoutUnit(base), this.withoutUnit(exponent), at));
  }

  call(name: string, argument: Quantity, at: number): Quantity {
    const value = FUNCTIONS[name]!(this.#effort, name === "abs" ? argument.value : this.withoutUnit(argument), at);
    return { value, dimension: argument.dimension };
  }

  withoutUnit({ value, dimension }: Quantity): Real {
    if (dimension !== 0) throw new SumError({ cause: "sumUnits" });
    return value;
  }

  inFieldUnit(result: Quantity): Real {
    return this.withoutUnit(this.#unit.dimension ? this.multiply(result, this.invert(this.#unit, 0)) : result);
  }
}
