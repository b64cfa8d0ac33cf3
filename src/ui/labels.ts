import { rangeOfType } from "../number/constraints";
import { format } from "../number/format";
import { FORMATS, GROUPINGS, type NumberStyle, type Precision, PRECISIONS } from "../number/options";
import { say } from "../say";
import type { SaveFailure } from "../settings/storage";
import { type Rule, RULE_KEYS } from "../settings/rule";

export interface Choice {
  value: string;
  label: string;
  group?: string;
}

const SAMPLE = "12345678.9";

function precisionLabel(precision: Precision, style: NumberStyle): string {
  const range = rangeOfType(precision);
  if (!range) return say(precision === "decimal" ? "precisionDecimal" : "precisionArbitrary");
  if (range.max.length > 10)
    return say(range.min === "0" ? "precisionWide" : "precisionWideSigned", range.max.length, precision);
  return say("precisionRange", format(range.min, "thousand", style), format(range.max, "thousand", style), precision);
}

export function precisionChoices(style: NumberStyle): Choice[] {
  const groups: Record<string, string> = { u: say("precisionUnsigned"), i: say("precisionSigned") };
  return PRECISIONS.map((value) => ({ value, label: precisionLabel(value, style), group: groups[value.charAt(0)] }));
}

export function formatChoices(style: NumberStyle): Choice[] {
  return FORMATS.map((value) => ({
    value,
    label: say("withExample", say(`format_${value}`), format(SAMPLE, value, style)),
  }));
}

export function groupingChoices(style: NumberStyle): Choice[] {
  const example = (grouping: NumberStyle["grouping"]): string => format("12345678", "thousand", { ...style, grouping });
  return GROUPINGS.map((value) => ({ value, label: say("withExample", say(`grouping_${value}`), example(value)) }));
}

/** What a rule sets, in a few words. */
export function summarise(rule: Rule, fieldCount = 0): string {
  const { enabled, precision, decimalPlaces, format: shownAs } = rule;
  const named = ["enabled", "precision", "decimalPlaces", "format"];
  const otherCount = RULE_KEYS.filter((key) => key in rule && !named.includes(key)).length;
  const parts = [
    enabled !== undefined && say(enabled ? "summaryOn" : "summaryOff"),
    precision === "arbitrary" && say("precisionArbitrary"),
    precision === "decimal" && decimalPlaces === undefined && say("precisionDecimal"),
    precision && rangeOfType(precision) && precision,
    decimalPlaces !== undefined && (precision ?? "decimal") === "decimal" && say("summaryPlaces", decimalPlaces),
    shownAs && say(`format_${shownAs}`),
    otherCount > 0 && say("summaryMore", otherCount),
    fieldCount > 0 && say("summaryFields", fieldCount),
  ];
  return parts.filter(Boolean).join(" · ") || say("summaryNothing");
}

export function describeFailure({ cause, detail }: SaveFailure): string {
  return say(`saveFailed_${cause}`, detail);
}
