import type { NumberStyle } from "../engine/options";
import { isNumberField } from "../fields/kind";
import type { Targets } from "../fields/target";
import type { Advice } from "../hint/advice";
import { FieldHint } from "../hint/field-hint";
import { FieldPreviews, type Preview } from "../hint/field-previews";
import type { Presenter } from "../hint/presenter";
import { guarded } from "../platform/faults";
import { FormPlace } from "./form/form-place";
import { isShown } from "./form/tree";
import { type Plan, planFill, type Source } from "./plan";
import { isFill, planAdvice, quoteOf } from "./plan-advice";
import { FieldFinder } from "./run/field-finder";

/** How often the offer looks whether the page has changed. */
const FOLLOW_MS = 200;

/** A paste that was kept from its field. */
export interface KeptCells {
  source: Source;
  field: HTMLInputElement;
  style: NumberStyle;
  text: string;
  selection: [number | null, number | null];
}

export interface OfferOwner {
  fill(plan: Plan, style: NumberStyle): void;
  onEnd(): void;
}

function previewsOf(plan: Plan): Preview[] {
  if (plan.tooMany || plan.fieldCount < 2) return [];
  return plan.cells.flatMap((cell): Preview[] => {
    const element = cell.place?.element;
    if (!element) return [];
    if (cell.skipped) return [{ element, text: cell.place?.kind === "plain" ? "" : quoteOf(cell), state: "skipped" }];
    return [{ element, text: cell.shown ?? cell.value, state: cell.isRounded ? "rounded" : "filled" }];
  });
}

/** What the user has seen of a plan. */
const summaryOf = (plan: Plan): string =>
  JSON.stringify(plan.cells.map(({ value, row, skipped }) => [value, row, skipped]));

/** The hint and the preview for one paste. They follow the page, which may add rows, until the user decides. */
export class FillOffer {
  readonly #kept: KeptCells;
  readonly #targets: Targets;
  readonly #owner: OfferOwner;
  readonly #hint: FieldHint;
  readonly #previews: FieldPreviews;
  readonly #finder: FieldFinder;
  readonly #observer = new MutationObserver(() => (this.#hasPageChanged = true));
  readonly #timer: ReturnType<typeof setInterval>;
  readonly #address = location.href;
  #field: HTMLInputElement;
  #plan: Plan;
  #hasPageChanged = false;

  constructor(kept: KeptCells, plan: Plan, presenter: Presenter, targets: Targets, owner: OfferOwner) {
    this.#kept = kept;
    this.#field = kept.field;
    this.#plan = plan;
    this.#targets = targets;
    this.#owner = owner;
    this.#hint = new FieldHint(presenter, () => this.end());
    this.#previews = new FieldPreviews(kept.field);
    this.#finder = new FieldFinder(plan.scope, [{ element: kept.field, row: 0 }]);
    // Our own layer is outside the body.
    for (const root of [document.body ?? document, kept.field.getRootNode()].filter((each) => each !== document)) {
      this.#observer.observe(root, {
        subtree: true,
        childList: true,
        attributeFilter: ["class", "hidden", "disabled", "readonly", "open"],
      });
    }
    this.#timer = setInterval(() => this.#guard(() => this.#follow()), FOLLOW_MS);
    this.#show();
  }

  /** Plans again. Returns false where that has changed what the offer does, or has ended it. */
  replan(): boolean {
    const before = summaryOf(this.#plan);
    const field = this.#finder.find(0) as HTMLInputElement | undefined;
    const start = field && new FormPlace(field, this.#targets);
    const plan = start?.target && planFill(this.#kept.source, start, this.#targets);
    this.#hasPageChanged = false;
    if (!plan) return (this.end(), false);
    this.#field = field!;
    this.#plan = plan;
    this.#show();
    return summaryOf(plan) === before;
  }

  end(): void {
    clearInterval(this.#timer);
    this.#observer.disconnect();
    this.#previews.remove();
    this.#hint.hide();
    this.#owner.onEnd();
  }

  #follow(): void {
    if (location.href !== this.#address) this.end();
    else if (this.#hasPageChanged || !isShown(this.#field)) this.replan();
    else this.#previews.draw();
  }

  #show(): void {
    const anchor = this.#field;
    this.#previews.show(previewsOf(this.#plan));
    this.#hint.show({ anchor, lastBox: anchor.getBoundingClientRect(), holdsPaste: true }, this.#advice());
  }

  #advice(): Advice {
    const { style, text, selection } = this.#kept;
    const field = this.#field;
    const targets = this.#targets;
    const ending = (act: () => void): void => this.#guard(() => (this.end(), field.focus(), act()));
    return planAdvice(this.#plan, style, {
      fill: () => this.#guard(() => this.#fill()),
      enterTotal: (value) => ending(() => void targets.numberTarget(field)?.write(value)),
      pasteAsItIs:
        selection[0] === null || isNumberField(field)
          ? undefined
          : () => ending(() => targets.pasteAsItIs(field, text, selection)),
    });
  }

  /** Only what the user has seen is filled. */
  #fill(): void {
    const isPending = this.#hasPageChanged || this.#observer.takeRecords().length > 0;
    if ((isPending && !this.replan()) || !isFill(this.#plan)) return;
    this.end();
    this.#owner.fill(this.#plan, this.#kept.style);
  }

  #guard(act: () => void): void {
    if (!guarded("offer a fill", () => (act(), true))) this.end();
  }
}
