import browser from "webextension-polyfill";
import { Governor } from "../field/governor";
import { focusedElement, isNumberField } from "../field/listen";
import { widenSelector } from "../page/protocol";
import { browserStyle } from "../settings/locale";
import type { LastField, Request } from "../settings/messages";
import { type FrameRules, resolveRule, rulesForFrame } from "../settings/resolve";
import type { ResolvedRule } from "../settings/rule";
import type { FrameSettings } from "./frame-settings";
import { RestingFields } from "./resting-fields";
import { labelFor, selectorFor } from "./selector";

function matches(input: HTMLInputElement, selector: string): boolean {
  try {
    return input.matches(widenSelector(selector));
  } catch {
    // A broken selector costs only its own rule.
    return false;
  }
}

function showsFormat({ enabled, format }: ResolvedRule): boolean {
  return enabled && format !== "standard";
}

/** A frame that has shown a need for the extension. It hands each field its rule, and answers the popup and the commands. */
export class Frame {
  private readonly governor = new Governor((input) => this.ruleFor(input));
  private host = "";
  private rules: FrameRules = { layers: [], fields: [] };
  private commonRule?: ResolvedRule;
  private resting?: RestingFields;
  private lastFocused?: { input: WeakRef<HTMLInputElement>; at: number };

  constructor(private readonly followInto: (input: HTMLInputElement) => void) {
    browser.runtime.onMessage.addListener(this.answer);
  }

  apply({ items, host, ancestorHosts }: FrameSettings, hovered: HTMLInputElement | undefined): void {
    this.host = host;
    this.rules = rulesForFrame(items, host, ancestorHosts);
    this.commonRule = undefined;
    this.governor.refresh();

    const focused = focusedElement();
    if (!this.lastFocused) this.noteFocus(focused);
    for (const input of [hovered, focused].filter(isNumberField)) {
      this.followInto(input);
      this.governor.takeInUse(input, input === hovered);
    }

    const { layers, fields } = this.rules;
    const canFormat = [{}, ...fields].some((field) => showsFormat(resolveRule([...layers, field], browserStyle())));
    this.resting?.stop();
    this.resting = canFormat
      ? new RestingFields(
          (inputs) => this.format(inputs),
          () => this.governor.restyle(),
        )
      : undefined;
  }

  hear(event: Event, target: EventTarget | undefined): void {
    if (event.type === "focus") this.noteFocus(target);
    this.governor.hear(event, target);
  }

  warmUp(): void {
    if (browser.runtime?.id) this.governor.warmUp();
  }

  stop(): void {
    this.resting?.stop();
    this.governor.stop();
    if (browser.runtime?.id) browser.runtime.onMessage.removeListener(this.answer);
  }

  private noteFocus(target: unknown): void {
    if (isNumberField(target)) this.lastFocused = { input: new WeakRef(target), at: Date.now() };
  }

  private readonly answer = (message: unknown): Promise<LastField> | undefined => {
    const { name } = message as Request;
    if (name === "cycleNotation" && document.hasFocus()) this.governor.cycleNotation();
    const { host, lastFocused } = this;
    const input = lastFocused?.input.deref();
    if (name !== "lastField" || !lastFocused || !input?.isConnected) return undefined;
    return Promise.resolve({ host, selector: selectorFor(input), label: labelFor(input), focusedAt: lastFocused.at });
  };

  private format(inputs: HTMLInputElement[]): void {
    const formatted = inputs.filter((input) => showsFormat(this.ruleFor(input)));
    formatted.forEach(this.followInto);
    this.governor.take(formatted, "resting");
  }

  private ruleFor(input: HTMLInputElement): ResolvedRule {
    const { layers, fields } = this.rules;
    const own = fields.filter(({ selector }) => matches(input, selector));
    if (own.length > 0) return resolveRule([...layers, ...own], browserStyle());
    return (this.commonRule ??= resolveRule(layers, browserStyle()));
  }
}
