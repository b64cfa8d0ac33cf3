import type { Constraints } from "../engine/constraints";
import { isSameNumber } from "../engine/exact";
import type { NumberStyle } from "../engine/options";
import type { EnteredText } from "../fields/misreading/entered-text";
import { judgeOffer } from "../fields/misreading/judge";
import { SURE_MAGNITUDE } from "../fields/misreading/meanings";
import { lastMark, readShown } from "../fields/misreading/readings";
import type { NumberTarget, WriteResult } from "../fields/target";
import { withUnitOf } from "../fields/unit";
import type { ResolvedRule } from "../settings/rule";
import { constraintsOf, valueNowOf } from "./field-view";
import type { TextContext } from "./text-context";
import type { NumberFormat } from "./write/number-format";

/** A widget as it is at one moment, behind the shared interface. `entered` is what the user has just entered there. */
export class Widget implements NumberTarget {
  readonly rule: ResolvedRule;
  readonly format: NumberFormat;
  /** How a text for this widget is read. A lone `1.234` is in doubt where its mark is not the user's. */
  readonly style: NumberStyle;
  readonly #context: TextContext;
  readonly #shown: string;

  constructor(
    readonly input: HTMLInputElement,
    context: TextContext,
    entered?: EnteredText,
  ) {
    const rule = (this.rule = context.ruleFor(input));
    this.#context = context;
    this.#shown = input.value;
    this.format = context.formats.of(input, rule, entered);
    const isMarkInDoubt = rule.isMarkInDoubt || this.format.mark !== rule.decimalSeparator;
    this.style = { ...withUnitOf(input, rule, () => this.constraints()), isMarkInDoubt };
  }

  /** Blank where the text has no number, or two that nothing decides between. */
  read(text = this.input.value): string {
    const { values, hasUnit } = readShown(text);
    const [whole = "", decimal] = values;
    if (hasUnit && SURE_MAGNITUDE.test(text)) return "";
    if (!decimal) return whole;
    const stated = values.find((each) => isSameNumber(each, valueNowOf(this.input) ?? ""));
    const isMarkClear = this.format.markIs === "shown" || !this.style.isMarkInDoubt;
    return stated ?? (!isMarkClear ? "" : lastMark(text) === this.format.mark ? decimal : whole);
  }

  constraints(): Constraints {
    return constraintsOf(this.input, this.rule, this.#shown);
  }

  holds(value: string): boolean {
    return !judgeOffer(value, "", this.input.value);
  }

  /** Some widgets show a misreading only once they are left. */
  write(value: string): Promise<WriteResult> {
    const { input } = this;
    // A field that was written to meanwhile may have shown its decimal mark.
    const format = this.#context.formats.of(input, this.rule);
    const write = { value, format, mustLeave: true, earlier: [input.value], tried: [] };
    return new Promise((resolve) =>
      this.#context.write(input, write, { isOneOfMany: true }, () => resolve(this.holds(value) ? "kept" : "changed")),
    );
  }

  /** Enters a value that the user has chosen. The watch reports what the field makes of it. */
  takeOffer(value: string): void {
    const { input, format } = this;
    const write = { value, format, mustLeave: format.markIs === "guessed", earlier: [input.value], tried: [] };
    this.#context.write(input, write, {});
  }
}
