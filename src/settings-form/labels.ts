import { rangeOfType } from "../engine/constraints";
import { format } from "../engine/format";
import {
  type Format,
  FORMATS,
  GROUPINGS,
  type NumberStyle,
  type Precision,
  PRECISIONS,
  ROUNDINGS,
} from "../engine/options";
import { type MessageKey, translate } from "../platform/translate";
import { browserStyle } from "../settings/locale";
import type { SaveFailure } from "../settings/storage";
import { AS_TEXT, type Rule, RULE_KEYS, type RuleKey } from "../settings/rule";

export interface Choice {
  value: string;
  label: string;
  group?: string;
}

/** Short, so that they fit the popup beside a long name. */
const FORMAT_SAMPLES: Partial<Record<Format, string[]>> = { auto: ["1234", "6e23"], hex: ["255"] };
const USUAL_SAMPLE = ["12345.6"];

/** A message's key cannot have a hyphen. */
const roundingLabel = (mode: string): string => translate(`rounding_${mode.replace("-", "_")}` as MessageKey);

function precisionLabel(precision: Precision, style: NumberStyle): string {
  const range = rangeOfType(precision);
  if (precision === "f32" || precision === "f64") return translate("precisionFloat", precision.slice(1), precision);
  if (precision === "significant") return translate("setting_significantDigits");
  if (!range) return translate(precision === "decimal" ? "precisionDecimal" : "precisionArbitrary");
  // A longer range would be cut off in the popup.
  if (range.max.length > 5) {
    return translate(range.min === "0" ? "precisionWide" : "precisionWideSigned", range.max.length, precision);
  }
  return translate(
    "precisionRange",
    format(range.min, "thousand", style),
    format(range.max, "thousand", style),
    precision,
  );
}

export function precisionChoices(style: NumberStyle): Choice[] {
  const groups: Record<string, string> = { u: translate("precisionUnsigned"), i: translate("precisionSigned") };
  return PRECISIONS.map((value) => ({ value, label: precisionLabel(value, style), group: groups[value.charAt(0)] }));
}

export function formatChoices(style: NumberStyle): Choice[] {
  return FORMATS.map((value) => {
    const examples = (FORMAT_SAMPLES[value] ?? USUAL_SAMPLE).map((sample) => format(sample, value, style));
    return { value, label: translate("withExample", translate(`format_${value}`), examples.join(" · ")) };
  });
}

export function roundingChoices(): Choice[] {
  return ROUNDINGS.map((value) => ({ value, label: roundingLabel(value) }));
}

export function groupingChoices(style: NumberStyle): Choice[] {
  const example = (grouping: NumberStyle["grouping"]): string => format("12345678", "thousand", { ...style, grouping });
  return GROUPINGS.map((value) => ({
    value,
    label: translate("withExample", translate(`grouping_${value}`), example(value)),
  }));
}

export function asTextChoices(): Choice[] {
  return AS_TEXT.map((value) => ({ value, label: translate(`asText_${value}`) }));
}

export const MARK_NAMES: Record<string, MessageKey> = {
  ".": "markPoint",
  ",": "markComma",
  "\u00a0": "markSpace",
  "\u202f": "markNarrowSpace",
  "’": "markApostrophe",
  _: "markUnderscore",
};

/** What a rule has for a key, in the words of its control. */
export function describeValue(key: RuleKey, rule: Rule): string {
  const value = rule[key];
  if (value === undefined) return translate("importInherited");
  if (typeof value === "boolean") return translate(value ? "summaryOn" : "summaryOff");
  if (key === "format" || key === "grouping" || key === "asText") return translate(`${key}_${value}` as MessageKey);
  if (key === "rounding") return roundingLabel(String(value));
  if (key === "precision") {
    return rangeOfType(value as Precision)
      ? translate("summaryWhole", value)
      : precisionLabel(value as Precision, browserStyle());
  }
  // Where a point groups thousands, a stored 1.234 would be misread.
  if (key === "min" || key === "max" || key === "step" || key === "shiftStep" || key === "ctrlStep") {
    return String(value).replace(".", browserStyle().decimalSeparator);
  }
  const markName = MARK_NAMES[value === " " ? "\u00a0" : value];
  return markName ? translate(markName) : String(value);
}

/** What a rule sets, in a few words. */
export function summarise(rule: Rule, fieldCount = 0): string {
  const hasCount =
    (rule.precision === "decimal" && "decimalPlaces" in rule) ||
    (rule.precision === "significant" && "significantDigits" in rule);
  const parts = RULE_KEYS.filter((key) => key in rule && !(key === "precision" && hasCount)).map((key) => {
    const value = describeValue(key, rule);
    if (key === "decimalPlaces") return translate("summaryPlaces", value);
    return key === "enabled" || key === "precision" || key === "format"
      ? value
      : translate("summarySetting", translate(`setting_${key}`), value);
  });
  if (fieldCount > 0) parts.push(translate("summaryFields", fieldCount));
  return parts.join(" · ") || translate("summaryNothing");
}

export function describeFailure({ cause, detail }: SaveFailure): string {
  return translate(`saveFailed_${cause}`, detail);
}
