import { formatGrouped } from "../hint/wording";
import { translate } from "../platform/translate";
import { conflictAt } from "../settings/conflict";
import type { LiveSettings } from "../settings/live-settings";
import type { Rule, RuleKey } from "../settings/rule";
import { changeRule, effectiveRule, ownRule, parentsOf, type Scope } from "../settings/scope";
import { type Control, controlFor, type ControlValue } from "./controls";
import { h, setText, showProblem } from "./dom";
import { isKeyShown } from "./used-keys";

const TYPING_DELAY_MS = 500;

interface Row {
  element: HTMLElement;
  control: Control;
  origin: HTMLElement;
  reset: HTMLButtonElement;
  problem: HTMLElement;
}

function withEntries(rule: Rule, entries: [RuleKey, ControlValue][]): Rule {
  const all = Object.entries({ ...rule, ...Object.fromEntries(entries.map(([key, { value }]) => [key, value])) });
  return Object.fromEntries(all.filter(([, value]) => value !== undefined));
}

/** The controls of one rule. A valid edit is saved; a bad one stays on screen with its reason. */
export class RuleForm {
  readonly #settings: LiveSettings;
  #scope: Scope = {};
  readonly #rows = new Map<RuleKey, Row>();
  /** The rule as it was before the typing that is under way. */
  #ruleBeforeTyping: Rule = {};
  #pause?: ReturnType<typeof setTimeout>;
  readonly #refused = new Map<RuleKey, ControlValue>();

  constructor(settings: LiveSettings) {
    this.#settings = settings;
  }

  /** Makes the row for a key. */
  row(key: RuleKey): HTMLElement {
    const control = controlFor(key);
    const name = translate(`setting_${key}`);
    const help = h("p", { className: "help", id: `${key}-help` }, translate(`help_${key}`));
    const problem = h("p", { className: "problem", id: `${key}-problem`, role: "alert" });
    const origin = h("span", { className: "origin", id: `${key}-origin` });
    const reset = h(
      "button",
      { type: "button", className: "link", ariaLabel: translate("resetLabel", name) },
      translate("reset"),
    );
    const label = h("div", { className: "name" }, h("label", { htmlFor: key }, name), origin, reset);
    const widgets = h("div", { className: "widgets" }, control.element, control.extra);
    const element = h("div", { className: "row" }, label, widgets, help, problem);
    element.dataset.setting = key;
    control.element.id = key;
    control.element.setAttribute("aria-describedby", [origin, help, problem].map(({ id }) => id).join(" "));

    const enter = (delay: number): void =>
      this.#enter([[key, control.read(effectiveRule(this.#settings.items, this.#scope))]], delay);
    widgets.addEventListener("input", ({ target }) =>
      enter((target as HTMLInputElement).type === "text" ? TYPING_DELAY_MS : 0),
    );
    for (const type of ["focusin", "change"]) {
      widgets.addEventListener(type, () => (this.#ruleBeforeTyping = ownRule(this.#settings.items, this.#scope)));
    }
    // Once the typing is over, the text shows the value as it was read.
    widgets.addEventListener("focusout", () => setTimeout(() => this.show()));
    reset.addEventListener("click", () => {
      this.#enter([[key, { value: undefined }]]);
      // The row may now be hidden.
      const rows = [...this.#rows.values()];
      const upToThis = rows.slice(0, rows.findIndex((row) => row.element === element) + 1);
      upToThis.findLast((row) => !row.element.hidden)?.control.element.focus();
    });
    this.#rows.set(key, { element, control, origin, reset, problem });
    return element;
  }

  get hasProblem(): boolean {
    return this.#refused.size > 0;
  }

  /** Sets several keys at once, as a preset does: all of them, or none. */
  fill(rule: Rule): void {
    const entries = Object.entries(rule).map(([key, value]): [RuleKey, ControlValue] => [key as RuleKey, { value }]);
    const refused = entries.find(([key]) => this.#problemAt(key, entries));
    this.#enter(refused ? [refused] : entries);
  }

  show(scope: Scope = this.#scope): void {
    const isNewScope = scope.site !== this.#scope.site || scope.selector !== this.#scope.selector;
    if (isNewScope) this.#refused.clear();
    this.#scope = scope;
    const { items } = this.#settings;
    const own = ownRule(items, scope);
    const effective = effectiveRule(items, scope);
    for (const [key, { element, control, origin, reset, problem }] of this.#rows) {
      const focused = document.activeElement;
      const isTyping =
        !isNewScope && focused instanceof HTMLInputElement && focused.type === "text" && element.contains(focused);
      if (!isTyping && !this.#refused.has(key)) control.show(effective);
      const source = parentsOf(scope).findLast((parent) => key in ownRule(items, parent));
      reset.hidden = !(key in own) && !this.#refused.has(key);
      origin.hidden = !source || !reset.hidden;
      setText(
        origin,
        source && reset.hidden ? translate("originFrom", source.site ?? translate("originAllSites")) : "",
      );
      // A stored value can be in conflict too, after an import or a change to what it inherits.
      const reason = reset.hidden ? undefined : this.#problemAt(key);
      if (!reason || !isTyping || this.#pause === undefined) showProblem(control.element, problem, reason);
      element.hidden = !reason && !isKeyShown(key, effective, scope, key in own);
    }
  }

  #enter(entries: [RuleKey, ControlValue][], delay = 0): void {
    // `0.` may be the start of 0.01, so a problem with typed text waits for a pause.
    clearTimeout(this.#pause);
    this.#pause = delay === 0 ? undefined : setTimeout(() => this.#enter([]), 2 * delay);
    for (const [key, entry] of entries) this.#refused.set(key, entry);
    // An edit can also make an earlier one valid, as a higher maximum does a refused minimum.
    const valid = [...this.#refused].filter(([key]) => !this.#problemAt(key));
    for (const [key] of valid) this.#refused.delete(key);
    // While a bad 100 was typed, the valid 1 and 10 were saved. The user did not mean them, so they are undone.
    const own = ownRule(this.#settings.items, this.#scope);
    const halfTyped = entries.filter(
      ([key]) => delay > 0 && this.#refused.has(key) && own[key] !== this.#ruleBeforeTyping[key],
    );
    const changes = [
      ...valid.map(([key, { value }]) => [key, value]),
      ...halfTyped.map(([key]) => [key, this.#ruleBeforeTyping[key]]),
    ];
    if (changes.length === 0) return this.show();
    this.#settings.edit(this.#scope, changeRule(this.#scope, Object.fromEntries(changes) as Rule), delay);
  }

  #problemAt(key: RuleKey, alongWith: [RuleKey, ControlValue][] = []): string | undefined {
    const entry = this.#refused.get(key);
    if (entry?.problem) return entry.problem;
    const { items } = this.#settings;
    const readable = [...this.#refused].filter(([, { problem }]) => !problem);
    const own = withEntries(ownRule(items, this.#scope), [...readable, ...alongWith]);
    const effective = effectiveRule(items, this.#scope, own);
    const conflict = conflictAt(key, own, effective);
    if (conflict?.cause !== "emptyRange") return conflict && translate("problemEqualSeparators");
    return translate(
      "problemEmptyRange",
      formatGrouped(conflict.least, effective),
      formatGrouped(conflict.most, effective),
    );
  }
}
