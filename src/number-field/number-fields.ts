import { exclusionOf } from "../fields/exclusion";
import type { UnsavedField } from "../fields/save-guard";
import type { NumberTarget } from "../fields/target";
import { Redraws } from "./element/redraws";
import { EditAdviser } from "./hints/edit-adviser";
import { ErrorMarks } from "../hint/error-marks";
import type { Presenter } from "../hint/presenter";
import { FittedRules } from "../fields/fitted-rules";
import { answer } from "./element/facade-answers";
import type { Field } from "./element/field";
import { draftOf, hasUnreadableText, isPending } from "./edit/state";
import { restoreDigits, takeOffer } from "./hints/offers";
import { unsavedAmong } from "./hints/unsaved";
import { NumberFieldTarget } from "./number-target";
import { HiddenPage } from "./hidden-page";
import { Registry } from "./element/registry";
import { refit, showPlain } from "./element/swap";
import { widenSheetsFor } from "./styles/sheets";
import { listen, responder } from "../platform/channel";
import type { ContentRequest } from "./protocol";
import { TO_CONTENT } from "../platform/protocol";
import type { FieldNumber } from "../settings/messages";
import { describeNumber } from "../fields/describe-number";
import type { ResolvedRule } from "../settings/rule";
import { type EntryListener, reporterTo } from "./entry-listener";
import { focusedElement } from "../platform/dom";
import { isNumberField } from "../fields/kind";
import { triggersSwap } from "./swap-triggers";
import { Pointer } from "./events/pointer";
import { Router } from "./events/router";

/** The number fields of one document, as a frame or a page of the extension uses them. */
export class NumberFields {
  readonly #registry: Registry;
  readonly #adviser: EditAdviser<Field>;
  readonly #pointer: Pointer;
  readonly #router: Router;
  readonly #hiddenPage: HiddenPage;
  readonly #redraws = new Redraws((input) => this.fieldFor(input));
  readonly #errorMarks = new ErrorMarks((input) => this.#isLeftWithError(input));
  readonly #storedRuleFor: (input: HTMLInputElement) => ResolvedRule;
  /** Labels are slow to read, and React has the rule looked up at every key. So they are read again only on focus. */
  readonly #fitted = new FittedRules();
  readonly #respond = responder((body) => this.#answerFacade(body as ContentRequest));
  #stopListening: (() => void)[] = [];
  /** During a run of writes the fields stay swapped, as each release would have the page laid out again. */
  #isWriting = false;

  constructor(ruleFor: (input: HTMLInputElement) => ResolvedRule, presenter: Presenter, listener?: EntryListener) {
    this.#storedRuleFor = ruleFor;
    const report = listener && reporterTo(listener);
    this.#adviser = new EditAdviser(presenter, {
      takeOffer: ({ input }, value) => takeOffer(this.fieldFor(input), value),
      // With `sendExact` on, the digits that the page lost can go back in.
      remedyFor: ({ input, edit }) =>
        edit.loss && listener?.remedyFor(input, () => restoreDigits(this.fieldFor(input), edit)),
      onHide: ({ input }) => this.#registry.releaseWhenIdle(input),
    });
    this.#registry = new Registry({
      ruleFor: (input) => this.ruleFor(input),
      isInUse: (field) => this.#isWriting || this.#pointer.isUsing(field) || this.#adviser.isAdvising(field),
      onUpdate: (field) => {
        if (!this.#isWriting) this.#pointer.showSpinner(field);
        report?.(field);
        this.#redraws.noteUpdate(field);
        this.#errorMarks.update(field.input);
        this.#adviser.update(field);
      },
      onRemoved: (field) => this.#redraws.noteEnd(field),
      onRelease: (field) => {
        this.#pointer.forget(field);
        this.#adviser.forget(field);
      },
      onLateLoss: (field) => this.#adviser.warnOf(field),
    });
    this.#pointer = new Pointer(this.#registry, this.#adviser);
    this.#router = new Router(this.#registry, this.#adviser, this.#pointer, this.#redraws);
    this.#hiddenPage = new HiddenPage(this.#registry, (inputs, areResting) => this.swap(inputs, areResting));
  }

  /** The stored rule, and what the field's markup adds to it. */
  ruleFor(input: HTMLInputElement): ResolvedRule {
    return this.#fitted.for(input, this.#storedRuleFor(input));
  }

  has(target: EventTarget | undefined): boolean {
    return this.#registry.get(target) !== undefined;
  }

  /** What the page reads from a number field, swapped or not. */
  readValue(input: HTMLInputElement): string {
    const field = this.#registry.get(input);
    field?.guard(() => field.catchUp());
    return field && !field.isReleased ? field.edit.value : input.value;
  }

  /** The number on screen in a field, for the popup. */
  numberIn(input: HTMLInputElement): FieldNumber | undefined {
    const target = this.targetFor(input);
    if (!target) return undefined;
    const edit = this.#registry.get(input)?.edit;
    const draft = edit && (isPending(edit) || hasUnreadableText(edit)) ? draftOf(edit) : undefined;
    return describeNumber(input, draft ? (draft.reading.value ?? "") : target.read(), target);
  }

  unsavedFields(): UnsavedField[] {
    this.#router.catchUpOnKeys();
    return unsavedAmong(this.#registry.all, this.#adviser);
  }

  hasFailed(input: HTMLInputElement): boolean {
    return this.#registry.hasFailed(input);
  }

  /** Swaps the fields that may be swapped. `areResting` where they are not in use, and are swapped only to show a format. */
  swap(inputs: HTMLInputElement[], areResting = false): void {
    // Adding these again is free, and document.open() may have dropped them.
    this.#stopListening = [listen(window, TO_CONTENT, this.#respond), listen(window, "resize", this.#followResize)];
    this.#registry.swap(inputs, areResting);
  }

  fieldFor(input: HTMLInputElement): Field | undefined {
    this.swap([input]);
    return this.#registry.get(input);
  }

  targetFor(input: HTMLInputElement): NumberTarget | undefined {
    const rule = isNumberField(input) ? this.ruleFor(input) : undefined;
    const maySwap = rule?.enabled && !exclusionOf(input) && !this.hasFailed(input);
    return maySwap ? new NumberFieldTarget(input, rule, this) : undefined;
  }

  forgetPaste(input: HTMLInputElement): void {
    const field = this.#registry.get(input);
    field?.guard(() => field.apply({ name: "entryEnded" }));
  }

  beginWrites(inputs: HTMLInputElement[]): void {
    this.#isWriting = true;
    this.swap(inputs);
  }

  endWrites(): void {
    this.#isWriting = false;
    for (const field of this.#registry.all) this.#registry.releaseIfIdle(field);
    for (const field of this.#registry.all) field.guard(() => field.publish());
  }

  /** Swaps a field that the user had reached before this code was listening. */
  swapInUse(input: HTMLInputElement, isHovered = false): void {
    const field = this.fieldFor(input);
    field?.guard(() => (isHovered ? this.#pointer.hover(field) : field.publish()));
    this.#registry.releaseWhenIdle(input);
  }

  handle(event: Event, target: EventTarget | undefined): void {
    const { type } = event;
    if (type === "focus" && isNumberField(target)) return this.#followFocus(target);
    if (!this.has(target) && triggersSwap(event, target)) this.swap([target]);
    if (type === "pagehide") this.#hiddenPage.leave();
    else if (type !== "visibilitychange") this.#router.route(event, target);
    else if (document.hidden) this.#hiddenPage.hide();
    else this.#hiddenPage.show();
  }

  /** Applies the rules as they are now. */
  refresh(): void {
    for (const field of this.#registry.all) field.guard(() => this.#review(field));
    for (const field of this.#registry.all) this.#registry.releaseIfIdle(field);
  }

  /** The page has a new style sheet. One that cannot be read shows its effect only on a number field. */
  restyle(): void {
    const { all } = this.#registry;
    if (!widenSheetsFor(all.map(({ input }) => input))) this.#refitResting(all);
  }

  cycleNotation(): void {
    const field = this.#registry.get(focusedElement());
    field?.guard(() => {
      field.apply({ name: "committed" });
      field.apply({ name: "notationCycled" });
    });
  }

  stop(): void {
    for (const field of this.#registry.all) this.#registry.settleAndRelease(field);
    this.#errorMarks.stop();
    for (const stop of this.#stopListening) stop();
  }

  #isLeftWithError(input: HTMLInputElement): boolean {
    const field = this.#registry.get(input);
    if (field) return !field.isFocused && field.verdict() !== undefined && field.isMutable && input.isConnected;
    // A field is released with its error where the browser finds the same one.
    return input.isConnected && input.value !== "" && input.matches(":invalid") && this.#storedRuleFor(input).enabled;
  }

  #review(field: Field): void {
    field.catchUp();
    this.#registry.review(field);
  }

  #followFocus(input: HTMLInputElement): void {
    const registry = this.#registry;
    // A field that was hidden when it was removed was missed by the resize observer.
    for (const each of registry.all) if (!each.input.isConnected) registry.release(each);
    this.#adviser.startVisit();
    this.#fitted.forget(input);
    const field = registry.get(input);
    // Where a script gave the focus, its select() or caret is not in place until it has run.
    if (!field) return queueMicrotask(() => (this.swapInUse(input), this.#redraws.resume()));
    field.guard(() => {
      this.#review(field);
      if (!field.isReleased && !this.#pointer.isSelectingIn(field)) showPlain(field, true);
    });
  }

  #answerFacade(question: ContentRequest): string | boolean | undefined {
    const field = this.#registry.withId(question.id);
    let reply: string | boolean | undefined;
    field?.guard(() => {
      field.catchUp();
      if (question.name === "release") this.#registry.release(field);
      if (!field.isReleased) reply = answer(field, question, this.#pointer.isPressUnderWay);
    });
    return reply;
  }

  readonly #followResize = (): void =>
    this.#refitResting(this.#registry.all.filter(({ overrides }) => overrides.hasPixelOverrides));

  #refitResting(fields: Field[]): void {
    const resting = fields.filter(({ isFocused }) => !isFocused);
    for (const field of resting) field.guard(() => field.catchUp());
    refit(resting.filter(({ isReleased }) => !isReleased));
  }
}
