import type { Advice } from "../../hint/advice";
import { FieldOutlines } from "../../hint/field-outlines";
import { formatGrouped, formatPlain } from "../../hint/wording";
import { guarded } from "../../platform/faults";
import { translate } from "../../platform/translate";
import { isSum } from "../../engine/sum";
import { draftOf, type Edit } from "../edit/state";
import type { Field } from "../element/field";
import { type Plan, planFill, type PlanHooks } from "./plan";
import type { Entry } from "./run";
import type { Targets } from "./targets";

/** The last paste, for as long as its field shows the error that it caused. */
interface Paste {
  field: Field;
  text: string;
  editBefore: Edit;
  oldValue: string;
  /** What the field showed once the paste was in, or had been refused for its length. */
  shown?: Pick<Edit, "text" | "refusal">;
  plan?: Plan;
}

/** Adds the offer to fill to the hint about a paste, and outlines its fields. */
export class FillOffer {
  readonly #hooks: PlanHooks;
  readonly #take: (targets: Targets, entries: Entry[]) => void;
  #paste?: Paste;
  #outlines?: FieldOutlines;

  constructor(hooks: PlanHooks, take: (targets: Targets, entries: Entry[]) => void) {
    this.#hooks = hooks;
    this.#take = take;
  }

  /** Call it before the text goes into the field. */
  notePaste(field: Field, text: string): void {
    const { edit } = field;
    const last = this.#paste;
    // A second try at a paste must not make the first one's error the value to go back to.
    const oldValue = last?.field === field && last.shown?.text === edit.text ? last.oldValue : edit.value;
    this.#forget();
    if (!isSum(edit.text)) this.#paste = { field, text, editBefore: edit, oldValue };
  }

  addTo(advice: Advice, field: Field): Advice {
    const paste = this.#paste;
    const plan = paste?.field === field ? this.#planFor(paste) : undefined;
    if (!paste || !plan) return advice;
    // Cells may be too long for one field together, and fit their own.
    const error = field.edit.refusal?.limit && plan.targets ? translate("severalValues") : advice.error;
    if (!plan.targets) return { ...advice, note: plan.obstacle };
    const { targets, values } = plan;
    const entries = targets.all.map((target, at): Entry => {
      const value = values[at]!;
      const { oldValue } = paste;
      return at === 0 ? { target, value: value || oldValue, oldValue, isCellEmpty: !value } : { target, value };
    });
    const count = values.filter(Boolean).length;
    const take = (): void => {
      this.#forget();
      this.#take(targets, entries);
    };
    const label = count === 1 ? translate("fillOfferOne") : translate("fillOffer", formatGrouped(count, field.rule));
    // There is room for one more offer. Of two coordinates, that is this field's own.
    const own = formatPlain(values[0]!, field.rule);
    const second = advice.offers.find(({ value }) => value === own) ?? advice.offers.slice(0, 1);
    return { ...advice, error, at: undefined, offers: [{ label, take }, second].flat() };
  }

  /** The outlines come and go with the field's hint. */
  showOutlines(field: Field): void {
    const { targets, values } = (this.#paste?.field === field && this.#paste.plan) || {};
    if (!targets || this.#outlines) return;
    const filled = targets.all.filter((_, at) => values?.[at]);
    this.#outlines = new FieldOutlines(field.input, () =>
      filled.flatMap((target) => (target.input.isConnected ? target.input : (targets.inPlace(target) ?? []))),
    );
  }

  hideOutlines(): void {
    this.#outlines?.remove();
    this.#outlines = undefined;
  }

  #planFor(paste: Paste): Plan | undefined {
    const { field, editBefore, shown } = paste;
    const { text, refusal } = field.edit;
    if (shown) {
      if (shown.text === text && shown.refusal === refusal) return paste.plan;
      return void this.#forget();
    }
    if (field.edit.phase === editBefore.phase && refusal === editBefore.refusal) return undefined;
    // A text that reads as one number is that number. Typed text means that the page kept the paste out.
    const isUnreadable = field.edit.phase.name === "settled" && draftOf(field.edit)?.reading.fault;
    if (!refusal?.limit && !isUnreadable) return void this.#forget();
    paste.shown = { text, refusal };
    return (paste.plan = guarded("plan a fill", () => planFill(field.input, paste.text, this.#hooks)));
  }

  #forget(): void {
    this.#paste = undefined;
    this.hideOutlines();
  }
}
