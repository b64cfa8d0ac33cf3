import { type Constraints, constraintsFor } from "../../engine/constraints";
import { floatMisprint } from "../../engine/float";
import type { NumberRule } from "../../engine/options";
import { isValue } from "../../engine/value";
import type { ResolvedRule } from "../../settings/rule";
import { nativeVerdict } from "./native";

export function constraintsOf(input: HTMLInputElement, rule: NumberRule, step = input.step): Constraints {
  return constraintsFor({ min: input.min, max: input.max, step, value: input.defaultValue }, rule);
}

/** Libraries write `Number.MIN_SAFE_INTEGER` or `-Number.MAX_VALUE` for no limit. A real one, such as -2^63, is no float's print. */
function standsForNoLimit(min: string): boolean {
  return isValue(min) && Number(min) <= Number.MIN_SAFE_INTEGER && floatMisprint(min) === undefined;
}

/** What a field's attributes and its rule ask of a value, as they were at one moment. */
export class Limits {
  readonly #input: HTMLInputElement;
  readonly constraints: Constraints;
  /** The constraints without the page's steps, where those count from a `min` that stands for no limit. */
  readonly stepless?: Constraints;
  readonly hasPagesRange: boolean;

  constructor(
    input: HTMLInputElement,
    readonly rule: ResolvedRule,
  ) {
    this.#input = input;
    this.constraints = constraintsOf(input, rule);
    this.hasPagesRange = isValue(input.min) || isValue(input.max);
    if (standsForNoLimit(input.min)) this.stepless = constraintsOf(input, rule, "any");
  }

  /** The constraints by which a value is judged. So far from its base, a browser may see no step error, and pages rely on that. */
  at(value: string | undefined): Constraints {
    const { stepless, constraints } = this;
    return stepless && value && !nativeVerdict(this.#input, value).flags.includes("stepMismatch")
      ? stepless
      : constraints;
  }
}
