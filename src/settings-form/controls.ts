import { describeFault } from "../hint/wording";
import { format } from "../engine/format";
import { read } from "../engine/read";
import { type MessageKey, translate } from "../platform/translate";
import { isAcceptable } from "../settings/acceptable";
import { COUNT_RANGES, isValidSetting, type ResolvedRule, type RuleKey } from "../settings/rule";
import { h } from "./dom";
import {
  asTextChoices,
  type Choice,
  formatChoices,
  groupingChoices,
  MARK_NAMES,
  precisionChoices,
  roundingChoices,
} from "./labels";

/** What the user has entered: a value, undefined to inherit, or a problem. */
export type ControlValue = { value: unknown; problem?: undefined } | { problem: string; value?: undefined };

/** The widget for one key of a rule. */
export interface Control {
  /** The element that the label names. */
  element: HTMLInputElement | HTMLSelectElement;
  extra?: HTMLInputElement;
  show(rule: ResolvedRule): void;
  read(rule: ResolvedRule): ControlValue;
}

const OTHER = "other";

export function fillSelect(select: HTMLSelectElement, choices: Choice[], value: string): void {
  // Rebuilding would close a list that is open.
  if (choices.map(({ label }) => label).join() !== [...select.options].map(({ textContent }) => textContent).join()) {
    const sections = [...Map.groupBy(choices, ({ group }) => group)].flatMap(([label, members]): HTMLElement[] => {
      const options = members.map((choice) => h("option", { value: choice.value }, choice.label));
      return label ? [h("optgroup", { label }, ...options)] : options;
    });
    select.replaceChildren(...sections);
  }
  select.value = value;
}

function choice(
  key: "precision" | "rounding" | "format" | "grouping" | "asText",
  choicesFor: (rule: ResolvedRule) => Choice[],
): Control {
  const element = h("select");
  return {
    element,
    show: (rule) => fillSelect(element, choicesFor(rule), rule[key]),
    read: () => ({ value: element.value }),
  };
}

function toggle(key: RuleKey): Control {
  const element = h("input", { type: "checkbox", role: "switch" });
  return {
    element,
    show: (rule) => void (element.checked = rule[key] === true),
    read: () => ({ value: element.checked }),
  };
}

function textInput(): HTMLInputElement {
  return h("input", { type: "text", dir: "ltr", autocomplete: "off", spellcheck: false });
}

function count(key: keyof typeof COUNT_RANGES): Control {
  const element = Object.assign(textInput(), { inputMode: "numeric", className: "short" });
  return {
    element,
    show: (rule) => void (element.value = String(rule[key])),
    read(rule) {
      const { value: digits } = read(element.value, rule);
      const value = digits ? Number(digits) : undefined;
      if (digits === "" || isValidSetting(key, value)) return { value };
      const [least, most] = COUNT_RANGES[key];
      return { problem: translate("problemCount", least, format(String(most), "thousand", rule)) };
    },
  };
}

function unit(): Control {
  const element = Object.assign(textInput(), { placeholder: translate("placeholderUnit") });
  return {
    element,
    show: (rule) => void (element.value = rule.unit ?? ""),
    read() {
      const value = element.value.trim() || undefined;
      return !value || isAcceptable("unit", value) ? { value } : { problem: translate("problemUnit", value) };
    },
  };
}

function amount(key: "min" | "max" | "step" | "shiftStep" | "ctrlStep", placeholder: string): Control {
  const element = Object.assign(textInput(), { placeholder });
  return {
    element,
    show: (rule) => void (element.value = format(rule[key] ?? "", "standard", rule)),
    read(rule) {
      const { value, fault } = read(element.value, rule);
      if (fault) return { problem: describeFault(fault, element.value, rule) };
      return value === "" || isValidSetting(key, value)
        ? { value: value || undefined }
        : { problem: translate("problemStep") };
    },
  };
}

function separator(key: "decimalSeparator" | "groupSeparator", named: Record<string, MessageKey>): Control {
  const element = h("select");
  const extra = Object.assign(textInput(), {
    className: "short",
    ariaLabel: translate("otherCharacterLabel", translate(`setting_${key}`)),
  });
  const choices = [
    ...Object.entries(named).map(([value, name]) => ({ value, label: translate(name) })),
    { value: OTHER, label: translate("markOther") },
  ];
  return {
    element,
    extra,
    show(rule) {
      extra.hidden = rule[key] in named;
      extra.value = extra.hidden ? "" : rule[key];
      fillSelect(element, choices, extra.hidden ? rule[key] : OTHER);
    },
    read() {
      extra.hidden = element.value !== OTHER;
      const value = extra.hidden ? element.value : extra.value;
      return isValidSetting(key, value) ? { value } : { problem: translate("problemSeparator") };
    },
  };
}

export function controlFor(key: RuleKey): Control {
  switch (key) {
    case "precision":
      return choice(key, precisionChoices);
    case "format":
      return choice(key, formatChoices);
    case "grouping":
      return choice(key, groupingChoices);
    case "asText":
      return choice(key, asTextChoices);
    case "rounding":
      return choice(key, roundingChoices);
    case "decimalPlaces":
    case "significantDigits":
    case "scientificFrom":
      return count(key);
    case "unit":
      return unit();
    case "min":
    case "max":
      return amount(key, translate("placeholderNoLimit"));
    case "step":
      return amount(key, translate("placeholderStep"));
    case "shiftStep":
    case "ctrlStep":
      return amount(key, translate("placeholderSteps", key === "shiftStep" ? 10 : 100));
    case "decimalSeparator":
      return separator(key, { ".": "markPoint", ",": "markComma" });
    case "groupSeparator":
      return separator(key, MARK_NAMES);
    default:
      return toggle(key);
  }
}
