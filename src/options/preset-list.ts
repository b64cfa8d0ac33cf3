import { translate } from "../platform/translate";
import type { LiveSettings } from "../settings/live-settings";
import { coveredBy, isInForce, type PresetName, PRESETS } from "../settings/presets";
import { changeRule, effectiveRule, ownRule, type Scope } from "../settings/scope";
import { byId, setText } from "../settings-form/dom";
import type { RuleForm } from "../settings-form/rule-form";
import { ask } from "./ask";
import { ruleButton } from "./rule-button";
import type { StatusMessages } from "./status-messages";

/** The buttons that fill in a rule at one press. For all sites they ask first, and offer an undo. */
export class PresetList {
  readonly #settings: LiveSettings;
  readonly #form: RuleForm;
  readonly #statusMessages: StatusMessages;
  #scope: Scope = {};
  readonly #buttons = (Object.keys(PRESETS) as PresetName[]).map((name) => ({
    name,
    button: ruleButton(translate(`preset_${name}`), () => this.#toggle(name), translate(`presetHelp_${name}`)),
  }));

  constructor(settings: LiveSettings, form: RuleForm, statusMessages: StatusMessages) {
    this.#settings = settings;
    this.#form = form;
    this.#statusMessages = statusMessages;
    byId("presets").append(...this.#buttons.map(({ button }) => button));
  }

  show(scope: Scope): void {
    this.#scope = scope;
    for (const { name, button } of this.#buttons) button.ariaPressed = String(this.#isInForce(name, scope));
  }

  #isInForce(name: PresetName, scope: Scope): boolean {
    return isInForce(name, effectiveRule(this.#settings.items, scope));
  }

  /** A second press resets the preset's keys. */
  #toggle(name: PresetName): void {
    if (this.#isInForce(name, this.#scope)) this.#form.fill(coveredBy(name, {}));
    else if (this.#scope.site !== undefined) this.#form.fill(PRESETS[name]);
    else void this.#useEverywhere(name);
  }

  async #useEverywhere(name: PresetName): Promise<void> {
    const label = translate(`preset_${name}`);
    setText(byId("preset-heading"), translate("presetAskHeading", label));
    if (!(await ask(byId<HTMLDialogElement>("preset-dialog")))) return;
    const restore = changeRule({}, coveredBy(name, ownRule(this.#settings.items, {})));
    this.#form.fill(PRESETS[name]);
    const isStale = (): boolean => !this.#isInForce(name, {});
    if (!isStale()) {
      this.#statusMessages.offerUndo({ text: translate("presetApplied", label), scope: {}, restore, isStale });
    }
  }
}
