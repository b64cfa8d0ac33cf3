import { assess, draftOfValue, type Verdict } from "../engine/assess";
import { constraintsFor } from "../engine/constraints";
import { hasOpenGroup } from "../engine/read";
import { isTextField } from "../fields/kind";
import { PAUSE_MS } from "../fields/pause";
import { isEdit, userActionOf } from "../fields/user-action";
import { verdictAdvice } from "../hint/draft-advice";
import { FieldHint } from "../hint/field-hint";
import { limitsNumbers } from "../settings/limits-numbers";
import { isDue, type Phase } from "./draft/widget-advice";
import type { TextContext } from "./text-context";
import { ANSWER_MS } from "./watch/visit";
import { Widget } from "./widget";

export interface RuleHintsOwner {
  /** True while a draft or a warning has the field. An error about a number that the user never entered would mislead. */
  isBusy(input: HTMLInputElement): boolean;
  onCheck(input: HTMLInputElement): void;
}

/** Tells the user where a widget's number is against their own rule. The page's limits are the widget's to show. */
export class RuleHints {
  readonly #context: TextContext;
  readonly #owner: RuleHintsOwner;
  readonly #hint: FieldHint;
  #edited?: HTMLInputElement;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(context: TextContext, owner: RuleHintsOwner) {
    this.#context = context;
    this.#owner = owner;
    this.#hint = new FieldHint(context.presenter);
  }

  /** What the rule has against the number that the field shows. */
  verdictFor(input: HTMLInputElement): Verdict | undefined {
    const rule = this.#context.ruleFor(input);
    if (!limitsNumbers(rule) || !this.#context.isWidget(input) || this.#owner.isBusy(input)) return undefined;
    const widget = new Widget(input, this.#context);
    const draft = draftOfValue(widget.read());
    const faulty = assess(draft, constraintsFor({ step: "any" }, rule));
    return faulty && assess({ ...draft, isOpen: hasOpenGroup(input.value, rule) }, widget.constraints());
  }

  handle(event: Event, target: EventTarget | undefined): void {
    const action = userActionOf(event);
    const edited = this.#edited;
    if (isEdit(action) || action === "stepped") {
      if (target !== this.#hint.anchor) this.#hint.hide();
      if (isTextField(target)) this.check(target, action === "pasted" ? "committed" : "typing");
    } else if (edited && target === edited && (event.type === "blur" || action === "committed")) {
      this.check(edited, "committed");
    }
    // A stepper's button changes the number with no event in the field.
    else if (event.type === "click" && this.#hint.anchor) {
      this.check(this.#hint.anchor as HTMLInputElement, "committed");
    }
  }

  /** Looks at the field once the page has answered. */
  check(input: HTMLInputElement, phase: Phase, delay = ANSWER_MS): void {
    if (!limitsNumbers(this.#context.ruleFor(input))) return;
    this.#edited = input;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#context.guard(() => this.#advise(input, phase)), delay);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#hint.hide();
  }

  #advise(input: HTMLInputElement, phase: Phase): void {
    const verdict = this.verdictFor(input);
    this.#owner.onCheck(input);
    if (verdict && phase === "typing") this.check(input, "paused", PAUSE_MS - ANSWER_MS);
    if (!verdict || !isDue(verdict, phase) || !input.checkVisibility()) return this.#hint.hide();
    const widget = new Widget(input, this.#context);
    const take = (value: string): void => this.#context.guard(() => (this.stop(), widget.takeOffer(value)));
    this.#hint.show({ anchor: input }, verdictAdvice(verdict, input.value, widget.style, take));
  }
}
