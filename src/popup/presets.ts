import { translate } from "../platform/translate";
import { coveredBy, isInForce, type PresetName, PRESETS } from "../settings/presets";
import type { Rule } from "../settings/rule";
import { byId, h } from "../settings-form/dom";
import type { RuleForm } from "../settings-form/rule-form";

/** The buttons that fill in a rule at one press. A second press resets the preset's keys. */
export class PresetButtons {
  readonly #buttons = new Map<PresetName, HTMLButtonElement>();

  constructor(form: RuleForm) {
    for (const name of Object.keys(PRESETS) as PresetName[]) {
      const button = h(
        "button",
        { type: "button", title: translate(`presetHelp_${name}`) },
        translate(`preset_${name}`),
      );
      button.addEventListener("click", () =>
        form.fill(button.ariaPressed === "true" ? coveredBy(name, {}) : PRESETS[name]),
      );
      this.#buttons.set(name, button);
    }
    byId("presets").append(...this.#buttons.values());
  }

  show(rule: Rule): void {
    for (const [name, button] of this.#buttons) button.ariaPressed = String(isInForce(name, rule));
  }
}
