import { hasDisplayFormat } from "../engine/format";
import { widenSelector } from "../number-field/widen-selector";
import { browserStyle } from "../settings/locale";
import { type FrameRules as StoredRules, resolveRule, rulesForFrame } from "../settings/resolve";
import { BUILT_IN, type FieldRule, type ResolvedRule, type Switches } from "../settings/rule";
import { fieldLanguageOf } from "./field-language";
import type { FrameSettings } from "./frame-settings";

function matches(field: Element, selector: string): boolean {
  try {
    return field.matches(widenSelector(selector));
  } catch {
    // A broken selector disables only its own rule.
    return false;
  }
}

export function showsFormat(rule: typeof BUILT_IN): boolean {
  return rule.enabled && hasDisplayFormat(rule);
}

/** The rule for each field of one frame, under the settings as they were at one moment. */
export class FrameRules {
  readonly host: string;
  readonly #stored: StoredRules;
  readonly #siteRule: typeof BUILT_IN;
  /** The rule of a field that has none of its own, by the field's language. */
  readonly #common = new Map<string, ResolvedRule>();

  constructor({ items, host, ancestorHosts }: FrameSettings) {
    this.host = host;
    this.#stored = rulesForFrame(items, host, ancestorHosts);
    this.#siteRule = Object.assign({ ...BUILT_IN }, ...this.#stored.layers) as typeof BUILT_IN;
  }

  /** True where some field of the frame may show a display format. */
  get canFormat(): boolean {
    return [{}, ...this.#stored.fields].some((field) => showsFormat({ ...this.#siteRule, ...field }));
  }

  /** Without a field, the site's rule. */
  for(field?: Element): ResolvedRule {
    const { layers } = this.#stored;
    const own = this.#ownRules(field);
    const language = field ? fieldLanguageOf(field) : "";
    if (own.length > 0) return resolveRule([...layers, ...own], browserStyle(language));
    const common = this.#common.get(language) ?? resolveRule(layers, browserStyle(language));
    this.#common.set(language, common);
    return common;
  }

  /** The part of a rule that needs no locale, since Intl is slow to start. */
  switchesFor(field?: Element): Switches {
    return Object.assign({ ...this.#siteRule }, ...this.#ownRules(field)) as Switches;
  }

  /** What the field's own rules have for `sendExact`, if anything. */
  ownSendExact(field?: Element): boolean | undefined {
    return this.#ownRules(field).findLast((rule) => "sendExact" in rule)?.sendExact;
  }

  /** The selector of a stored rule that finds this field and no other, as a column's does once it has one row. */
  ownSelector(field: Element): string | undefined {
    const root = field.getRootNode() as ParentNode;
    return this.#ownRules(field).findLast(({ selector }) => root.querySelectorAll(widenSelector(selector)).length === 1)
      ?.selector;
  }

  #ownRules(field: Element | undefined): FieldRule[] {
    return field ? this.#stored.fields.filter(({ selector }) => matches(field, selector)) : [];
  }
}
