import { HintControls } from "../hint/hint-controls";
import { Presenter } from "../hint/presenter";
import { NumberFields } from "../number-field/number-fields";
import { TrustedEvents } from "../platform/trusted-events";
import { constraintsFor, rangeOfType } from "../engine/constraints";
import { expand } from "../engine/exact";
import { canPad } from "../engine/format";
import { offersForValue } from "../engine/offers";
import { standInForFacade } from "../number-field/stand-in-facade";
import { translate } from "../platform/translate";
import type { ResolvedRule } from "../settings/rule";
import { byId, setText } from "../settings-form/dom";

/** Enough digits to show most limits on them at work. */
const PI = "3.14159265358979323846264338327950288";

/** A number that shows what the rule's kind and format do. */
function exampleFor(rule: ResolvedRule): string {
  const { precision, decimalPlaces, allowDecimal, format, scientificFrom } = rule;
  const max = rangeOfType(precision)?.max;
  if (max) return (BigInt(max) - 1n).toString();
  if (format === "hex") return precision === "arbitrary" || precision === "decimal" ? "18446744073709551614" : "250";
  if (format === "auto") return `6.02214076e${Math.max(23, scientificFrom)}`;
  if (rule.padDecimals && canPad(rule)) return "1234567.8";
  if (precision === "arbitrary" || !allowDecimal) return "18446744073709551614";
  if (precision !== "decimal") return `${PI}e4`;
  return decimalPlaces === 0 ? "1234567" : `1234567.${"890123456789012345".slice(0, decimalPlaces)}`;
}

/** The nearest value to the example that fits the rule. */
function sampleFor(rule: ResolvedRule): string {
  return expand(offersForValue(exampleFor(rule), constraintsFor({ step: "any" }, rule))[0] ?? "");
}

/** The real field with the real hint, under the rule that is being edited. */
export class Preview {
  #rule: ResolvedRule;
  readonly #input = byId<HTMLInputElement>("preview");
  readonly #presenter = new Presenter();
  readonly #numberFields = new NumberFields(() => this.#rule, this.#presenter);
  #sample = "";

  constructor(rule: ResolvedRule) {
    this.#rule = rule;
    standInForFacade();
    const controls = new HintControls(this.#presenter);
    new TrustedEvents(
      (event, target) => void (controls.take(event) || this.#numberFields.handle(event, target)),
    ).attach();
    this.#input.addEventListener("input", () => this.#showValue());
  }

  show(rule: ResolvedRule): void {
    const isUntouched = this.#value === this.#sample;
    this.#rule = rule;
    if (isUntouched && sampleFor(rule) !== this.#sample) this.#input.value = this.#sample = sampleFor(rule);
    this.#numberFields.refresh();
    this.#numberFields.swapInUse(this.#input);
    this.#showValue();
  }

  focus(): void {
    this.#input.focus({ preventScroll: true });
    // What the user types or pastes then replaces the sample.
    this.#input.select();
  }

  /** What a page would read from the field. */
  get #value(): string {
    return this.#numberFields.readValue(this.#input);
  }

  #showValue(): void {
    setText(byId("preview-value"), this.#value || translate("previewNothing"));
  }
}
