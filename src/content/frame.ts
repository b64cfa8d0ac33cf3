import { SaveGuard } from "../fields/save-guard";
import { Fill } from "../fill/fill";
import { HintControls } from "../hint/hint-controls";
import { Presenter } from "../hint/presenter";
import { LongNumbers } from "../long-numbers/long-numbers";
import { isLegible } from "../number-field/element/eligible";
import type { EntryListener } from "../number-field/entry-listener";
import { NearbyFields } from "../number-field/nearby-fields";
import { NumberFields } from "../number-field/number-fields";
import { warmUpSteps } from "../number-field/warm-up";
import { browser } from "../platform/browser";
import { request } from "../platform/channel";
import { focusedElement, inputsIn } from "../platform/dom";
import { isNumberField } from "../fields/kind";
import { exclusionOf } from "../fields/exclusion";
import { faultCount, guarded } from "../platform/faults";
import { isExtensionAlive } from "../platform/idle-api";
import { TO_PAGE } from "../platform/protocol";
import type { NativeReason, Request, SiteChange, Survey } from "../settings/messages";
import type { ResolvedRule } from "../settings/rule";
import type { SaveFailure } from "../settings/storage";
import type { IdleEntries } from "../text-field/watch/idle-entries";
import { TextFields } from "../text-field/text-fields";
import { FrameRules, showsFormat } from "./frame-rules";
import type { FrameSettings } from "./frame-settings";
import { describeField } from "./survey";
import { targetsOf } from "./targets";

/** What a frame takes over from the idle part of the content script. */
export interface IdlePart {
  idleEntries: IdleEntries;
  followInto(input: HTMLInputElement): void;
  reloadSettings(): Promise<void>;
  /** True once the page's world has started with `sendExact` by itself. */
  loadedWithSendExact(): boolean;
  /** True once the user has entered something in the page. */
  hasEdits(): boolean;
}

/** A frame that needs the extension. It wires the features together, and answers the popup and the background. */
export class Frame {
  readonly #idle: IdlePart;
  readonly #presenter = new Presenter();
  readonly #hintControls = new HintControls(this.#presenter);
  readonly #saveGuard: SaveGuard = new SaveGuard(() => [
    ...this.#numberFields.unsavedFields(),
    ...this.#textFields.unsavedFields(),
  ]);
  readonly #longNumbers: LongNumbers;
  readonly #numberFields: NumberFields;
  readonly #fill: Fill;
  readonly #textFields: TextFields;
  #rules: FrameRules;
  #nearby?: NearbyFields;
  #lastFocused?: { input: WeakRef<HTMLInputElement>; at: number };

  constructor(settings: FrameSettings, idle: IdlePart) {
    this.#idle = idle;
    this.#rules = new FrameRules(settings);
    const ruleFor = (field?: Element): ResolvedRule => this.#rules.for(field);
    const longNumbers = (this.#longNumbers = new LongNumbers(
      {
        isPrivate: browser.extension.inIncognitoContext === true,
        isAlive: isExtensionAlive,
        ruleFor,
        switchesFor: (field) => this.#rules.switchesFor(field),
        readValue: (input) => this.#numberFields.readValue(input),
        ownSendExact: (field) => this.#rules.ownSendExact(field),
        host: () => this.#rules.host,
        hasEdits: () => idle.hasEdits(),
        change: (change) => this.#changeSite(change),
      },
      this.#presenter,
    ));
    const listener: EntryListener = {
      noteEntry: (input, value, meant) => longNumbers.noteEntry(input, value, meant),
      notePageWrite: (input) => longNumbers.notePageWrite(input),
      noteRounding: () => (longNumbers.requestHints.hasSeenRounding = true),
      remedyFor: (input, onSwitched) => longNumbers.siteHints.remedyFor(input, onSwitched),
    };
    this.#numberFields = new NumberFields(ruleFor, this.#presenter, listener);
    this.#textFields = new TextFields(ruleFor, this.#presenter, idle.idleEntries, (event) =>
      this.#saveGuard.stop(event),
    );
    this.#fill = new Fill(this.#presenter, targetsOf(this.#numberFields, this.#textFields));
    browser.runtime.onMessage.addListener(this.#answer);
  }

  /** Each key in a draft must be kept from the page, even one of a run of words. */
  get hasDraft(): boolean {
    return this.#textFields.hasDraft;
  }

  apply(settings: FrameSettings, hovered: HTMLInputElement | undefined): void {
    this.#rules = new FrameRules(settings);
    this.#numberFields.refresh();
    this.#textFields.refresh();
    this.#fill.refresh();
    this.#longNumbers.refresh(this.#idle.loadedWithSendExact());

    const focused = focusedElement();
    if (!this.#lastFocused) this.#noteFocus(focused);
    for (const input of [hovered, focused].filter(isNumberField)) {
      this.#idle.followInto(input);
      this.#numberFields.swapInUse(input, input === hovered);
    }
    this.#longNumbers.noteMissedFocus(focused);

    this.#nearby?.stop();
    this.#nearby = this.#rules.canFormat
      ? new NearbyFields(
          (inputs) => this.#format(inputs),
          () => this.#numberFields.restyle(),
        )
      : undefined;
  }

  handle(event: Event, target: EventTarget | undefined): void {
    const { type } = event;
    // These come with each move of the mouse, and only a number field needs them.
    if (type === "pointerover" || type === "pointerout") return this.#numberFields.handle(event, target);
    if (type === "focus") this.#noteFocus(target);
    if (this.#hintControls.take(event) || this.#fill.take(event, target) || this.#saveGuard.take(event)) return;
    // Each feature is spared the events of a key that it has no use for, so that typing stays quick.
    const isKeyOfNumberField = (type === "keydown" || type === "beforeinput") && this.#numberFields.has(target);
    if (!isKeyOfNumberField && this.#textFields.take(event, target)) return;
    if (type !== "beforeinput") this.#longNumbers.handle(event, target);
    this.#numberFields.handle(event, target);
    if (!isKeyOfNumberField) this.#textFields.handle(event, target);
  }

  warmUpSteps(): (() => void)[] {
    const steps = warmUpSteps((input) => this.#numberFields.ruleFor(input));
    return steps.map((step) => () => void (isExtensionAlive() && guarded("warm up", step)));
  }

  stop(): void {
    this.#nearby?.stop();
    this.#fill.stop();
    this.#numberFields.stop();
    this.#textFields.stop();
    this.#longNumbers.stop();
    if (isExtensionAlive()) browser.runtime.onMessage.removeListener(this.#answer);
  }

  noteMissedEdit(box: HTMLElement): void {
    this.#longNumbers.noteMissedEdit(box);
  }

  noteProse(event: Event, target: EventTarget | undefined): void {
    this.#longNumbers.noteProse(event, target);
  }

  noteDigit(event: KeyboardEvent, target: EventTarget | undefined): void {
    this.#longNumbers.noteProse(event, target);
    this.#textFields.noteDigit(event, target);
  }

  noteRoundedIds(element: HTMLElement, id: string): void {
    this.#longNumbers.siteHints.offerForRoundedIds(element, id);
  }

  survey(): Survey {
    const inputs = inputsIn(document);
    const numberFields = inputs.filter(isNumberField);
    const nativeFields = numberFields.flatMap((input) => this.#whyNative(input) ?? []);
    const { input: last, at = 0 } = this.#lastFocused ?? {};
    const input = last?.deref();
    const isOurs = input?.isConnected && (numberFields.includes(input) || this.#textFields.isAmountField(input));
    return {
      host: this.#rules.host,
      exactFields: numberFields.length - nativeFields.length,
      nativeFields,
      amountFields: inputs.filter((each) => this.#textFields.isAmountField(each)).length,
      hasRounded: this.#textFields.hasSeenRounding || this.#longNumbers.requestHints.hasSeenRounding,
      showsRoundedIds: this.#longNumbers.siteHints.showsRoundedIds,
      hasEdits: this.#idle.hasEdits(),
      faults: faultCount() + (Number(request(TO_PAGE, { name: "faultCount" })) || 0),
      longNumbers: this.#longNumbers.survey(),
      lastField: isOurs
        ? {
            ...describeField(input, at, this.#rules.ownSelector(input)),
            number: this.#numberFields.numberIn(input) ?? this.#textFields.numberIn(input),
            nativeReason: isNumberField(input) ? this.#whyNative(input) : undefined,
          }
        : undefined,
    };
  }

  #whyNative(input: HTMLInputElement): NativeReason | undefined {
    if (!this.#rules.for(input).enabled) return "switchedOff";
    if (this.#numberFields.hasFailed(input)) return "failed";
    return exclusionOf(input) ?? (isLegible(input) ? undefined : "hidden");
  }

  #noteFocus(target: unknown): void {
    const input = target as HTMLInputElement | null;
    if (isNumberField(target) || input?.type === "text") {
      this.#lastFocused = { input: new WeakRef(input as HTMLInputElement), at: Date.now() };
    }
  }

  readonly #answer = (message: unknown): undefined => {
    if ((message as Request).name === "cycleNotation" && document.hasFocus()) this.#numberFields.cycleNotation();
  };

  #format(inputs: HTMLInputElement[]): void {
    const formatted = inputs.filter((input) => showsFormat(this.#numberFields.ruleFor(input)));
    for (const input of formatted) this.#idle.followInto(input);
    this.#numberFields.swap(formatted, true);
  }

  async #changeSite(change: SiteChange): Promise<SaveFailure | undefined> {
    const result = await browser.runtime
      .sendMessage<Request, SaveFailure | "saved">({ name: "changeSite", host: this.#rules.host, change })
      .catch((error: unknown): SaveFailure => ({ cause: "other", detail: String(error) }));
    if (result !== "saved") return result;
    await this.#idle.reloadSettings();
    return undefined;
  }
}
