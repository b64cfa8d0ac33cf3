import { say } from "../say";
import type { LiveSettings } from "../settings/live-settings";
import { soundFieldRules } from "../settings/rule";
import { changeRule, hasRule, renameField, type Scope, storageKeyOf } from "../settings/scope";
import { byId, h, showProblem } from "../ui/dom";
import { summarise } from "../ui/labels";
import { TYPING_DELAY_MS } from "../ui/rule-form";
import { entryButton } from "./entry";

function isSelector(text: string): boolean {
  try {
    document.createDocumentFragment().querySelector(text);
    // The parser closes what is left open, so `[name=a` would pass alone.
    return CSS.supports(`selector(:not(${text}))`);
  } catch {
    return false;
  }
}

/** A site's list of rules for single fields, and the selector of the one that is open. */
export class FieldRules {
  private readonly selector = byId<HTMLInputElement>("selector");
  private scope: Scope = {};
  private listed = "";

  constructor(
    private readonly settings: LiveSettings,
    private readonly open: (scope: Scope, moveFocus?: boolean) => void,
  ) {
    const input = byId<HTMLInputElement>("new-field");
    input.addEventListener("input", () => showProblem(input, byId("new-field-problem"), undefined));
    byId("add-field").addEventListener("submit", (event) => {
      event.preventDefault();
      const scope = { site: this.scope.site, selector: input.value.trim() };
      if (!isSelector(scope.selector)) return showProblem(input, byId("new-field-problem"), say("problemSelector"));
      input.value = "";
      settings.edit(scope, changeRule(scope, {}));
      open(scope, true);
    });
    this.selector.addEventListener("input", () => this.rename(this.selector.value.trim()));
  }

  show(scope: Scope): void {
    const { site, selector } = scope;
    if (selector !== undefined && (selector !== this.scope.selector || site !== this.scope.site)) {
      this.selector.value = selector;
      showProblem(this.selector, byId("selector-problem"), this.problemWith(selector, scope));
    }
    this.scope = scope;
    byId("selector-row").hidden = selector === undefined;
    byId("fields").hidden = site === undefined || selector !== undefined;

    const fields = soundFieldRules(this.settings.items[storageKeyOf(scope)]);
    const listed = JSON.stringify([site, fields]);
    if (listed === this.listed) return;
    this.listed = listed;
    const buttons = fields.map((field) =>
      entryButton(
        field.selector,
        () => this.open({ site, selector: field.selector }, true),
        isSelector(field.selector) ? summarise(field) : say("summaryBrokenSelector"),
      ),
    );
    byId("field-list").replaceChildren(...buttons.map((button) => h("li", {}, button)));
  }

  private problemWith(selector: string, scope: Scope): string | undefined {
    if (!isSelector(selector)) return say("problemSelector");
    return selector !== scope.selector && hasRule(this.settings.items, { ...scope, selector })
      ? say("problemSelectorTaken")
      : undefined;
  }

  private rename(selector: string): void {
    const from = this.scope;
    const problem = this.problemWith(selector, from);
    showProblem(this.selector, byId("selector-problem"), problem);
    if (problem || from.selector === undefined || selector === from.selector) return;
    const renamed = { ...from, selector };
    this.settings.edit(from, renameField(from.selector, selector), TYPING_DELAY_MS);
    this.scope = renamed;
    this.open(renamed);
  }
}
