import { type Constraints, constraintsFor, isDefaultStep, type PageLimits } from "../../engine/constraints";
import { floatMisprint, isFloatDamage } from "../../engine/float";
import type { NumberRule } from "../../engine/options";
import { Exact } from "../../engine/exact";
import { isValue } from "../../engine/value";
import type { ResolvedRule } from "../../settings/rule";
import { withUnitOf } from "../../fields/unit";
import { isValidatedByForm } from "./form-validation";
import { nativeVerdict } from "./native";

const ROUNDED_STEP_DIGITS = 7;

/** The constraints of a field's attributes and a rule. `instead` replaces some of the attributes. */
export function constraintsOf(input: HTMLInputElement, rule: NumberRule, instead?: PageLimits): Constraints {
  const { min, max, step, defaultValue } = input;
  return constraintsFor({ min, max, step, value: defaultValue, ...instead }, rule);
}

/** Libraries write `Number.MIN_SAFE_INTEGER` or `-Number.MAX_VALUE` for no limit. A real limit, such as -2^63, is not how a float prints. */
function standsForNoLimit(min: string): boolean {
  return isValue(min) && Number(min) <= Number.MIN_SAFE_INTEGER && floatMisprint(min) === undefined;
}

/** A step such as 1/60 can only be written rounded, so its multiples miss the round numbers that the page means. */
function isRounded({ steps }: Constraints): boolean {
  return steps !== undefined && !steps.step.isInteger() && steps.step.precision() >= ROUNDED_STEP_DIGITS;
}

/** What a field's attributes and its rule ask of a value. A change of either makes a new one. */
export class Limits {
  readonly #input: HTMLInputElement;
  readonly #constraints: Constraints;
  /** The steps are rounded, or count from a `min` that stands for no limit. */
  readonly #needsTolerance: boolean;
  /** The steps count from the `value` attribute, into which the page copies what the user enters. */
  readonly #isBaseMirrored: boolean;
  /** The step is the default of 1, and no form checks it. Such a page often takes decimals, as Gradio does. */
  readonly #isStepUnenforced: boolean;
  #madeStepless?: Constraints;
  readonly hasPagesRange: boolean;
  readonly rule: ResolvedRule;

  constructor(input: HTMLInputElement, rule: ResolvedRule, isValueMirrored = false) {
    this.#input = input;
    this.rule = withUnitOf(input, rule, () => this.#constraints);
    this.#constraints = constraintsOf(input, rule);
    this.hasPagesRange = isValue(input.min) || isValue(input.max);
    this.#needsTolerance = standsForNoLimit(input.min) || isRounded(this.#constraints);
    this.#isBaseMirrored = isValueMirrored && !isValue(input.min);
    this.#isStepUnenforced = isDefaultStep(input.step) && !isValidatedByForm(input);
  }

  /** The constraints that a screen reader describes. */
  get described(): Constraints {
    return this.#needsTolerance ? this.#stepless : this.#constraints;
  }

  /** The constraints that decide which keys an on-screen keyboard needs. */
  get forKeyboard(): Constraints {
    return this.#isStepUnenforced ? this.#stepless : this.described;
  }

  /** The constraints behind the validity that the page reads. */
  forValidity(value: string | undefined): Constraints {
    if (!value) return this.#constraints;
    // A browser may see no step error where exact arithmetic does, and pages rely on that.
    const isTolerated = this.#needsTolerance && !nativeVerdict(this.#input, value).flags.includes("stepMismatch");
    return isTolerated || this.#isBase(value) ? this.#stepless : this.#constraints;
  }

  /** The constraints behind the errors that the user sees. */
  forHint(value: string | undefined): Constraints {
    return this.#isStepUnenforced ? this.#stepless : this.forValidity(value);
  }

  /** The constraints for a step from this value. `size` replaces the distance of one step. */
  forStep(value: string, size?: string): Constraints {
    const constraints = this.#isBase(value) ? constraintsOf(this.#input, this.rule, { value }) : this.#constraints;
    return size ? { ...constraints, stride: new Exact(size) } : constraints;
  }

  get #stepless(): Constraints {
    return (this.#madeStepless ??= constraintsOf(this.#input, this.rule, { step: "any" }));
  }

  /** True where the steps count from this very value, though the page has copied only its float. */
  #isBase(value: string): boolean {
    return this.#isBaseMirrored && isFloatDamage(value, this.#input.defaultValue);
  }
}
