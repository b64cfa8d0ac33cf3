import { translate } from "../platform/translate";
import { coveredBy, isInForce, type PresetName, PRESETS } from "../settings/presets";
import type { Rule } from "../settings/rule";
import { byId, h } from "../settings-form/dom";
import type { RuleForm } from "../settings-form/rule-form";

/** The others are folded away. */
const COMMON: PresetName[] = ["money", "whole", "scientific"];

/** What a preset on the first screen has set in this rule. */
export function setByCommonPreset(rule: Rule): Rule {
  const name = COMMON.find((each) => isInForce(each, rule));
  return name ? PRESETS[name] : {};
}

/** The buttons that fill in a rule at one press. A second press resets the preset's keys. */
export class PresetButtons {
  readonly #buttons = new Map<PresetName, HTMLButtonElement>();

  constructor(form: RuleForm) {
    for (const name of Object.keys(PRESETS) as PresetName[]) {
      const help = h("span", { className: "help" }, translate(`presetHelp_${name}`));
      const button = h("button", { type: "button" }, h("span", {}, translate(`preset_${name}`)), help);
      button.addEventListener("click", () =>
        form.fill(button.ariaPressed === "true" ? coveredBy(name, {}) : PRESETS[name]),
      );
      this.#buttons.set(name, button);
      byId(COMMON.includes(name) ? "presets" : "more-presets").append(button);
    }
  }

  show(rule: Rule): void {
    for (const [name, button] of this.#buttons) button.ariaPressed = String(isInForce(name, rule));
  }
}
