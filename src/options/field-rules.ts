import { leftToRight, translate } from "../platform/translate";
import type { LiveSettings } from "../settings/live-settings";
import { validFieldRules } from "../settings/rule";
import { changeRule, hasRule, renameField, type Scope, storageKeyOf } from "../settings/scope";
import { byId, h, showProblem } from "../settings-form/dom";
import { summarise } from "../settings-form/labels";
import { ruleButton } from "./rule-button";

function isSelector(text: string): boolean {
  try {
    document.createDocumentFragment().querySelector(text);
    // The CSS parser closes open brackets at the end of its input, so it would accept `[name=a` by itself.
    return CSS.supports(`selector(:not(${text}))`);
  } catch {
    return false;
  }
}

/** A site's list of rules for single fields, and the selector of the one that is open. */
export class FieldRules {
  readonly #settings: LiveSettings;
  readonly #open: (scope: Scope, moveFocus?: boolean) => void;
  readonly #selector = byId<HTMLInputElement>("selector");
  #scope: Scope = {};
  #listed = "";

  constructor(settings: LiveSettings, open: (scope: Scope, moveFocus?: boolean) => void) {
    this.#settings = settings;
    this.#open = open;
    const input = byId<HTMLInputElement>("new-field");
    input.addEventListener("input", () => showProblem(input, byId("new-field-problem"), undefined));
    byId("add-field").addEventListener("submit", (event) => {
      event.preventDefault();
      const scope = { site: this.#scope.site, selector: input.value.trim() };
      if (!isSelector(scope.selector)) {
        return showProblem(input, byId("new-field-problem"), translate("problemSelector"));
      }
      input.value = "";
      settings.edit(scope, changeRule(scope, {}));
      open(scope, true);
    });
    this.#selector.addEventListener("input", () => this.#check());
    // A half-typed selector is often valid, so it is saved only when the user has finished.
    this.#selector.addEventListener("change", () => this.#rename());
  }

  show(scope: Scope): void {
    const { site, selector } = scope;
    if (selector !== undefined && (selector !== this.#scope.selector || site !== this.#scope.site)) {
      this.#selector.value = selector;
      this.#check(scope);
    }
    this.#scope = scope;
    byId("selector-row").hidden = selector === undefined;
    byId("fields").hidden = site === undefined || selector !== undefined;

    const fields = validFieldRules(this.#settings.items[storageKeyOf(scope)]);
    const listed = JSON.stringify([site, fields]);
    if (listed === this.#listed) return;
    this.#listed = listed;
    const buttons = fields.map((field) => {
      const summary = isSelector(field.selector) ? summarise(field) : translate("summaryBrokenSelector");
      const shownSelector = leftToRight(field.selector);
      return ruleButton(
        field.label || shownSelector,
        () => this.#open({ site, selector: field.selector }, true),
        field.label ? `${shownSelector} · ${summary}` : summary,
      );
    });
    byId("field-list").replaceChildren(...buttons.map((button) => h("li", {}, button)));
  }

  /** Shows what is wrong with the typed selector, and returns whether it is valid. */
  #check(scope: Scope = this.#scope): boolean {
    const selector = this.#selector.value.trim();
    const isTaken = selector !== scope.selector && hasRule(this.#settings.items, { ...scope, selector });
    const problem = !isSelector(selector)
      ? translate("problemSelector")
      : isTaken
        ? translate("problemSelectorTaken")
        : undefined;
    showProblem(this.#selector, byId("selector-problem"), problem);
    return !problem;
  }

  #rename(): void {
    const from = this.#scope;
    const selector = this.#selector.value.trim();
    if (!this.#check() || from.selector === undefined || selector === from.selector) return;
    this.#settings.edit(from, renameField(from.selector, selector));
    this.#open({ ...from, selector });
  }
}
