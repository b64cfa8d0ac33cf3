import { PAUSE_MS } from "../../fields/pause";
import type { Action, Terms } from "../edit/actions";
import { verdictOn } from "../edit/display";
import { type ChangedEntry, judgeEntry } from "../edit/judge-entry";
import { next } from "../edit/next";
import { draftOf, type Edit, editOf, isPending, isTyping } from "../edit/state";
import { StyleOverrides } from "../styles/overrides";
import type { Draft, Verdict } from "../../engine/assess";
import { hasExponent } from "../../engine/value";
import { SWAPPED_TYPE } from "../protocol";
import type { ResolvedRule } from "../../settings/rule";
import { Aria } from "./aria";
import { Effects } from "./effects";
import { FacadeLink } from "./facade-link";
import { EventsUnderWay } from "./events-under-way";
import { Limits } from "./limits";
import { clearDirty, isDirty } from "./native";
import { PageChanges } from "./page-changes";
import { validityOf } from "./validity";

/** The callbacks of a field, which the registry implements. */
export interface FieldOwner {
  onUpdate(field: Field): void;
  /** The page has changed an attribute that the rule, or the swap itself, depends on. */
  review(field: Field): void;
  fail(field: Field, error: unknown): void;
}

/** One swapped element. It holds the edit, and keeps the element and the facade in line with it. */
export class Field {
  readonly overrides: StyleOverrides;
  readonly facade: FacadeLink;
  readonly effects: Effects;
  readonly eventsUnderWay = new EventsUnderWay();
  readonly pageChanges: PageChanges;
  /** The page has been seen to copy the user's number into the `value` attribute, as Vue and React do. */
  isValueMirrored = false;
  readonly #aria: Aria;
  readonly #owner: FieldOwner;
  #edit: Edit;
  #limits: Limits;
  #customMessage: string;
  /** The custom validity that the element has. */
  #message: string;
  #isReleased = false;
  #pauseTimer?: ReturnType<typeof setTimeout>;

  constructor(
    readonly input: HTMLInputElement,
    rule: ResolvedRule,
    owner: FieldOwner,
  ) {
    this.#owner = owner;
    this.#edit = editOf(input.value, isDirty(input));
    this.#limits = new Limits(input, rule);
    this.#message = this.#customMessage = input.validity.customError ? input.validationMessage : "";
    this.#aria = new Aria(input);
    this.overrides = new StyleOverrides(input);
    this.facade = new FacadeLink(input);
    this.effects = new Effects(input, this.eventsUnderWay);
    this.pageChanges = new PageChanges(input, () => this.guard(() => this.catchUp()));
  }

  get edit(): Edit {
    return this.#edit;
  }

  get limits(): Limits {
    return this.#limits;
  }

  get rule(): ResolvedRule {
    return this.#limits.rule;
  }

  get customMessage(): string {
    return this.#customMessage;
  }

  get isReleased(): boolean {
    return this.#isReleased;
  }

  get isFocused(): boolean {
    return this.effects.isFocused;
  }

  get isMutable(): boolean {
    return !this.input.readOnly && !this.input.matches(":disabled");
  }

  /** The error to show for the current text, or for another draft. */
  verdict(draft: Draft | undefined = draftOf(this.#edit)): Verdict | undefined {
    return draft && verdictOn(draft, this.#limits.forHint(draft.reading.value));
  }

  /** What the page's own filter has made of the user's entry, where that is another number. */
  changedEntry(): ChangedEntry | undefined {
    return this.#edit.entry && judgeEntry(this.#edit, this.#termsFor());
  }

  /** Changes the edit, and carries out the effects. `cause` is the browser's event, which an effect may suppress. */
  apply(action: Action, cause?: Event): void {
    if (this.#isReleased) return;
    const before = this.#edit;
    const [edit, ...effects] = next(before, action, this.#termsFor(action));
    this.#edit = edit;
    if ((edit.text !== before.text || action.name === "keyCancelled") && this.#needsPause) this.#awaitPause();
    // The page's handlers may run in an effect, and must see the new validity.
    this.publish();
    for (const effect of effects) if (!this.#isReleased) this.effects.perform(effect, edit.isPlain, cause);
  }

  /** Runs code for this field unless it has been released, and releases it if the code throws. */
  guard(act: () => void): void {
    if (this.#isReleased) return;
    try {
      act();
    } catch (error) {
      this.#owner.fail(this, error);
    }
  }

  /** Applies what the page has done directly to the element. An observer alone would be too late for the page's next read. */
  catchUp(): void {
    const { input, effects } = this;
    const changes = this.pageChanges.take();
    if (!changes && effects.isTextOurs) return;
    if (input.getAttribute("type") !== SWAPPED_TYPE) return this.#owner.review(this);
    if (changes?.style) this.overrides.followPage();
    if (changes?.reset || (changes?.value && !this.#edit.isDirty)) {
      this.apply({ name: "reset", text: input.defaultValue });
    } else if (!effects.isTextOurs) this.apply({ name: "overwritten", text: input.value });
    if (changes?.value) {
      this.isValueMirrored ||=
        this.#edit.phase.given !== undefined && Number(input.defaultValue) === Number(this.#edit.value);
    }
    if (changes?.rules) this.#owner.review(this);
    else this.publish();
  }

  /** Applies the rule, and the field's attributes as they are now. */
  setRule(rule: ResolvedRule): void {
    const isMarkNew = rule.decimalSeparator !== this.rule.decimalSeparator;
    this.#limits = new Limits(this.input, rule, this.isValueMirrored);
    this.apply({ name: "ruleChanged", isMarkNew });
  }

  setCustomMessage(message: string): void {
    this.#customMessage = message;
    this.publish();
  }

  /** Updates validity, ARIA, the facade and the owner from the edit. */
  publish(): void {
    if (this.#isReleased) return;
    const { value, text } = this.#edit;
    const customMessage = this.#customMessage;
    const validity = validityOf(this);
    const message = customMessage || validity.message;
    if (message !== this.#message) this.input.setCustomValidity((this.#message = message));
    this.#aria.update(this, validity.flags);
    this.facade.remember({ value: value === text ? undefined : value, customMessage, attributes: this.#aria.names });
    this.#owner.onUpdate(this);
  }

  /** Makes the element a native field again. Only the registry calls it. */
  release(): void {
    const { input } = this;
    const edit = this.#edit;
    this.#isReleased = true;
    this.pageChanges.stop();
    this.overrides.release();
    this.#aria.release();
    this.facade.unpatch();
    // The value goes in first: text in a format would not survive the change of type.
    if (input.value !== edit.value) input.value = edit.value;
    if (input.getAttribute("type") === SWAPPED_TYPE) input.type = "number";
    if (!edit.isDirty && isDirty(input)) clearDirty(input);
    input.setCustomValidity(this.#customMessage);
  }

  #termsFor(action?: Action): Terms {
    const limits = this.#limits;
    const { value } = this.#edit;
    const constraints = action?.name === "stepped" ? limits.forStep(value, action.size) : limits.forHint(value);
    return { rule: limits.rule, constraints };
  }

  /** An ordinary key sets no timer, unless one is running. */
  get #needsPause(): boolean {
    const edit = this.#edit;
    if (edit.entry || this.#pauseTimer !== undefined || isPending(edit)) return true;
    return isTyping(edit) && (hasExponent(edit.value) || this.verdict()?.due === "pause");
  }

  #awaitPause(): void {
    const flush = (): void => {
      this.#pauseTimer = undefined;
      this.catchUp();
      this.apply({ name: "paused" });
    };
    clearTimeout(this.#pauseTimer);
    this.#pauseTimer = setTimeout(() => this.guard(flush), PAUSE_MS);
  }
}
