import { browser } from "../platform/browser";
import { HintControls } from "../hint/hint-controls";
import { Presenter } from "../hint/presenter";
import { exclusionOf } from "../platform/exclusion";
import { isLegible } from "../number-field/element/eligible";
import type { IdleEntries } from "../text-field/idle-entries";
import { TextWatch } from "../text-field/text-watch";
import { NumberFields } from "../number-field/number-fields";
import { warmUpSteps } from "../number-field/warm-up";
import { focusedElement, isNumberField } from "../platform/dom";
import { widenSelector } from "../number-field/widen-selector";
import { browserStyle } from "../settings/locale";
import type { NativeReason, Request, Survey } from "../settings/messages";
import { type FrameRules, resolveRule, rulesForFrame } from "../settings/resolve";
import { BUILT_IN, type FieldRule, type ResolvedRule, type Rule } from "../settings/rule";
import type { SaveFailure } from "../settings/storage";
import { Sending } from "../long-numbers/sending";
import { fieldLanguageOf } from "./field-language";
import type { FrameSettings } from "./frame-settings";
import { NearbyFields } from "../number-field/nearby-fields";
import { describeField, inputsIn } from "./survey";

function matches(input: HTMLInputElement, selector: string): boolean {
  try {
    return input.matches(widenSelector(selector));
  } catch {
    // A broken selector costs only its own rule.
    return false;
  }
}

function showsFormat({ enabled, format }: Rule): boolean {
  return enabled === true && format !== "standard";
}

/** A frame that has shown a need for the extension. It hands each field its rule, and answers the popup and the commands. */
export class Frame {
  readonly #followInto: (input: HTMLInputElement) => void;
  readonly #reloadSettings: () => Promise<void>;
  readonly #presenter = new Presenter();
  readonly #hintControls = new HintControls(this.#presenter);
  readonly #sending = new Sending(
    {
      isPrivate: browser.extension.inIncognitoContext === true,
      ruleFor: (input) => this.#ruleFor(input),
      // A local file has no site to switch it on for.
      canSendExact: (input) =>
        this.#host !== "" && this.#ownRules(input).findLast((rule) => "sendExact" in rule)?.sendExact !== false,
      switchSendExactOn: () => this.#switchSendExactOn(),
    },
    this.#presenter,
  );
  readonly #numberFields = new NumberFields((input) => this.#ruleFor(input), this.#presenter, this.#sending);
  readonly #textWatch: TextWatch;
  #host = "";
  #rules: FrameRules = { layers: [], fields: [] };
  /** The rule of a field that has none of its own, by the field's language. */
  readonly #commonRules = new Map<string, ResolvedRule>();
  #resting?: NearbyFields;
  #lastFocused?: { input: WeakRef<HTMLInputElement>; at: number };

  constructor(
    followInto: (input: HTMLInputElement) => void,
    reloadSettings: () => Promise<void>,
    idleEntries: IdleEntries,
  ) {
    this.#textWatch = new TextWatch((input) => this.#ruleFor(input), this.#presenter, idleEntries);
    this.#followInto = followInto;
    this.#reloadSettings = reloadSettings;
    browser.runtime.onMessage.addListener(this.#answer);
  }

  apply({ items, host, ancestorHosts }: FrameSettings, hovered: HTMLInputElement | undefined): void {
    this.#host = host;
    this.#rules = rulesForFrame(items, host, ancestorHosts);
    this.#commonRules.clear();
    this.#numberFields.refresh();
    this.#textWatch.refresh();
    this.#sending.refresh();

    const focused = focusedElement();
    if (!this.#lastFocused) this.#noteFocus(focused);
    for (const input of [hovered, focused].filter(isNumberField)) {
      this.#followInto(input);
      this.#numberFields.swapInUse(input, input === hovered);
    }

    const { layers, fields } = this.#rules;
    const canFormat = [{}, ...fields].some((field) =>
      showsFormat(Object.assign({ ...BUILT_IN }, ...layers, field) as Rule),
    );
    this.#resting?.stop();
    this.#resting = canFormat
      ? new NearbyFields(
          (inputs) => this.#format(inputs),
          () => this.#numberFields.restyle(),
        )
      : undefined;
  }

  handle(event: Event, target: EventTarget | undefined): void {
    if (event.type === "focus") this.#noteFocus(target);
    if (this.#hintControls.take(event)) return;
    this.#sending.handle(event);
    this.#numberFields.handle(event, target);
    // A key in a number field is of no concern to the text fields.
    if (!/^(?:keydown|beforeinput)$/.test(event.type) || !this.#numberFields.has(target)) {
      this.#textWatch.handle(event, target);
    }
  }

  warmUpSteps(): (() => void)[] {
    const steps = warmUpSteps(() => resolveRule([], browserStyle()));
    return steps.map((step) => () => void (browser.runtime?.id && step()));
  }

  stop(): void {
    this.#resting?.stop();
    this.#numberFields.stop();
    this.#textWatch.stop();
    this.#sending.stop();
    if (browser.runtime?.id) browser.runtime.onMessage.removeListener(this.#answer);
  }

  survey(): Survey {
    const inputs = inputsIn(document);
    const numberFields = inputs.filter(isNumberField);
    const nativeFields = numberFields.flatMap((input) => this.#whyNative(input) ?? []);
    const { input: last, at = 0 } = this.#lastFocused ?? {};
    const input = last?.deref();
    const isOurs = input?.isConnected && (numberFields.includes(input) || this.#textWatch.isAmountField(input));
    return {
      host: this.#host,
      exactFields: numberFields.length - nativeFields.length,
      nativeFields,
      amountFields: inputs.filter((each) => this.#textWatch.isAmountField(each)).length,
      hasRounded: this.#textWatch.hasSeenRounding || this.#sending.hasSeenRounding,
      lastField: isOurs ? describeField(input, at) : undefined,
    };
  }

  #whyNative(input: HTMLInputElement): NativeReason | undefined {
    if (!this.#ruleFor(input).enabled) return "switchedOff";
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
    const formatted = inputs.filter((input) => showsFormat(this.#ruleFor(input)));
    formatted.forEach(this.#followInto);
    this.#numberFields.swap(formatted, true);
  }

  async #switchSendExactOn(): Promise<SaveFailure | undefined> {
    const result = await browser.runtime
      .sendMessage<Request, SaveFailure | "saved">({ name: "sendExact", host: this.#host })
      .catch((error: unknown): SaveFailure => ({ cause: "other", detail: String(error) }));
    if (result !== "saved") return result;
    await this.#reloadSettings();
    return undefined;
  }

  #ownRules(input: HTMLInputElement): FieldRule[] {
    return this.#rules.fields.filter(({ selector }) => matches(input, selector));
  }

  #ruleFor(input: HTMLInputElement): ResolvedRule {
    const { layers } = this.#rules;
    const own = this.#ownRules(input);
    const language = fieldLanguageOf(input);
    if (own.length > 0) return resolveRule([...layers, ...own], browserStyle(language));
    const common = this.#commonRules.get(language) ?? resolveRule(layers, browserStyle(language));
    this.#commonRules.set(language, common);
    return common;
  }
}
