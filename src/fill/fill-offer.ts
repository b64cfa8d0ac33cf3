import type { NumberTargets, UnreadPaste } from "../fields/target";
import type { Advice, AdviceExtension } from "../hint/advice";
import { FieldOutlines } from "../hint/field-outlines";
import { formatGrouped, formatPlain } from "../hint/wording";
import { guarded } from "../platform/faults";
import { translate } from "../platform/translate";
import type { Filler } from "./filler";
import { type Plan, planFill } from "./plan";
import type { Entry } from "./run";

/** Adds the offer to fill to the hint about a paste, and outlines its fields. */
export class FillOffer implements AdviceExtension {
  readonly #fields: NumberTargets;
  readonly #filler: Filler;
  #planned?: { input: HTMLInputElement; paste: UnreadPaste; plan?: Plan };
  #outlines?: FieldOutlines;

  constructor(fields: NumberTargets, filler: Filler) {
    this.#fields = fields;
    this.#filler = filler;
  }

  extend(fieldsOwn: Advice, input: HTMLInputElement, paste: UnreadPaste | undefined): Advice {
    // A field's own note, such as its count of digits, must not take the hint from a fill.
    const advice = this.#filler.isActive ? { ...fieldsOwn, note: undefined } : fieldsOwn;
    const plan = this.#planFor(input, paste);
    if (!paste || !plan) return advice;
    if (!plan.targets) return { ...advice, note: plan.obstacle };
    // Cells may be too long for one field together, and fit their own.
    const error = paste.isTooLong ? translate("severalValues") : advice.error;
    const { targets, values, style, leftOut } = plan;
    const entries = targets.all.map((target, at): Entry => {
      // The field with the pasted text has that to get rid of, even if its cell is empty.
      const value = values[at]!;
      return value
        ? { target, value }
        : { target, value: this.#fields.targetFor(input)?.read() ?? "", isCellEmpty: true };
    });
    const count = values.filter(Boolean).length;
    const take = (): void => {
      this.#planned = { input, paste };
      this.onHide();
      this.#filler.fill(targets, entries, style);
    };
    const whole = count === 1 ? translate("fillOfferOne") : translate("fillOffer", formatGrouped(count, style));
    const label =
      leftOut.count > 0
        ? translate("fillOfferPart", formatGrouped(count, style), formatGrouped(count + leftOut.count, style))
        : whole;
    // There is room for one more offer. Of two coordinates, that is this field's own.
    const own = formatPlain(values[0]!, style);
    const second = advice.offers.find(({ value }) => value === own) ?? advice.offers.slice(0, 1);
    return {
      ...advice,
      error,
      note: leftOut.count > 0 ? leftOut.reason : advice.note,
      at: undefined,
      offers: [{ label, take, isDefault: true }, second].flat(),
    };
  }

  /** The outlines come and go with the field's hint. */
  onShow(input: HTMLInputElement): void {
    const { targets, values } = (this.#planned?.input === input && this.#planned.plan) || {};
    if (!targets || this.#outlines) return;
    const filled = targets.all.filter((_, at) => values?.[at]);
    this.#outlines = new FieldOutlines(input, () =>
      filled.flatMap((target) => (target.input.isConnected ? target.input : (targets.inPlace(target) ?? []))),
    );
  }

  onHide(): void {
    this.#outlines?.remove();
    this.#outlines = undefined;
  }

  #planFor(input: HTMLInputElement, paste: UnreadPaste | undefined): Plan | undefined {
    const planned = this.#planned;
    if (paste === planned?.paste) return planned?.plan;
    if (!paste && planned?.input !== input) return undefined;
    this.onHide();
    const plan = paste && guarded("plan a fill", () => planFill(input, paste.cells, this.#fields));
    this.#planned = paste && { input, paste, plan };
    return plan;
  }
}
