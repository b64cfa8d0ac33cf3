import { Governor } from "../field/governor";
import { widenSelector } from "../page/protocol";
import { browserStyle } from "../settings/locale";
import { type FrameRules, resolveRule, rulesForFrame } from "../settings/resolve";
import type { ResolvedRule } from "../settings/rule";
import type { FrameSettings } from "./frame-settings";
import { RestingFields } from "./resting-fields";

export { labelFor, selectorFor } from "./selector";

function matches(input: HTMLInputElement, selector: string): boolean {
  try {
    return input.matches(widenSelector(selector));
  } catch {
    // A broken selector costs only its own rule.
    return false;
  }
}

/** A frame that has shown a need for the extension: it hands each field its rule. */
export class Frame {
  readonly governor = new Governor((input) => this.ruleFor(input));
  private rules: FrameRules = { layers: [], fields: [] };
  private commonRule?: ResolvedRule;
  private resting?: RestingFields;

  constructor(private readonly followInto: (input: HTMLInputElement) => void) {}

  apply({ items, host, ancestorHosts }: FrameSettings): void {
    this.rules = rulesForFrame(items, host, ancestorHosts);
    this.commonRule = undefined;
    this.governor.refresh();
    this.resting?.stop();
    const { layers, fields } = this.rules;
    const canFormat = [{}, ...fields].some((field) => showsFormat(resolveRule([...layers, field], browserStyle())));
    this.resting = canFormat ? new RestingFields((inputs) => this.format(inputs)) : undefined;
  }

  stop(): void {
    this.resting?.stop();
    this.governor.stop();
  }

  private format(inputs: HTMLInputElement[]): void {
    const formatted = inputs.filter((input) => showsFormat(this.ruleFor(input)));
    formatted.forEach(this.followInto);
    this.governor.take(formatted);
  }

  private ruleFor(input: HTMLInputElement): ResolvedRule {
    const { layers, fields } = this.rules;
    const own = fields.filter(({ selector }) => matches(input, selector));
    if (own.length > 0) return resolveRule([...layers, ...own], browserStyle());
    return (this.commonRule ??= resolveRule(layers, browserStyle()));
  }
}

function showsFormat({ enabled, format }: ResolvedRule): boolean {
  return enabled && format !== "standard";
}
