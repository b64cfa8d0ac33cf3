import { format } from "../engine/format";
import type { NumberStyle } from "../engine/options";
import { leftToRight, translate } from "../platform/translate";
import type { LiveSettings } from "../settings/live-settings";
import { COMMON_STYLES } from "../settings/presets";
import { effectiveRule, ownRule, type Scope } from "../settings/scope";
import { fillSelect } from "./controls";
import { h } from "./dom";
import type { RuleForm } from "./rule-form";

const NO_STYLE = { decimalSeparator: undefined, groupSeparator: undefined, grouping: undefined };

/** Every kind of space looks alike here, and so does every apostrophe. */
function exampleOf(style: NumberStyle): string {
  const example = format(style.grouping === "indian" ? "1234567.89" : "1234.56", "thousand", style);
  return example.replace(/\s/g, "\u00a0").replaceAll("'", "’");
}

/** One choice, by example, for both marks and the digit groups. */
export class StyleRow {
  readonly element: HTMLElement;
  readonly #settings: LiveSettings;
  readonly #select = h("select", { id: "style" });
  readonly #reset = h("button", { type: "button", className: "link" }, translate("reset"));
  #scope: Scope = {};

  constructor(settings: LiveSettings, form: RuleForm) {
    this.#settings = settings;
    const name = translate("styleLabel");
    this.#reset.ariaLabel = translate("resetLabel", name);
    this.#select.setAttribute("aria-describedby", "style-help");
    this.element = h(
      "div",
      { className: "row" },
      h("div", { className: "name" }, h("label", { htmlFor: "style" }, name), this.#reset),
      h("div", { className: "widgets" }, this.#select),
      h("p", { className: "help", id: "style-help" }, translate("styleHelp")),
    );
    this.#select.addEventListener("input", () => {
      const style = COMMON_STYLES.find((each) => exampleOf(each) === this.#select.value);
      // Each example has groups, which the plain format would not show.
      const isPlain = effectiveRule(settings.items, this.#scope).format === "standard";
      if (style) form.fill(isPlain ? { ...style, format: "thousand" } : style);
    });
    this.#reset.addEventListener("click", () => {
      form.fill(NO_STYLE);
      this.#select.focus();
    });
  }

  show(scope: Scope): void {
    this.#scope = scope;
    const { items } = this.#settings;
    const current = exampleOf(effectiveRule(items, scope));
    const examples = new Set([...COMMON_STYLES.map(exampleOf), current]);
    const choices = [...examples].map((value) => ({ value, label: leftToRight(value) }));
    fillSelect(this.#select, choices, current);
    this.#reset.hidden = !Object.keys(NO_STYLE).some((key) => key in ownRule(items, scope));
  }
}
