import { MAX_DECIMAL_PLACES, MAX_SCIENTIFIC_FROM, MAX_SIGNIFICANT_DIGITS } from "../engine/limits";
import {
  ANY_NUMBER,
  type DisplayRule,
  FORMATS,
  GROUPINGS,
  type NumberRule,
  type NumberStyle,
  PLAIN_DISPLAY,
  PRECISIONS,
  ROUNDINGS,
} from "../engine/options";
import { isValue } from "../engine/value";

export const SETTINGS_VERSION = 1;

/** Which long numbers a page with `sendExact` gets as text. */
export const AS_TEXT = ["ids", "all", "none"] as const;
export type AsText = (typeof AS_TEXT)[number];

/** A rule with a value for every key. */
export interface ResolvedRule extends NumberRule, DisplayRule, Omit<NumberStyle, "format"> {
  enabled: boolean;
  /** How far an arrow moves with Shift, and with Ctrl. */
  shiftStep?: string;
  ctrlStep?: string;
  /** The symbol of the field's unit, in place of the one in its label. */
  unit?: string;
  wheel: boolean;
  sendExact: boolean;
  asText: AsText;
  spotRounded: boolean;
  watchText: boolean;
  /** What a field's own rules set, apart from its site's. */
  own?: Rule;
}

/** A rule as it is stored: only the keys that it sets. */
export type Rule = Partial<Pick<ResolvedRule, RuleKey>>;
export type RuleKey = Exclude<
  keyof ResolvedRule,
  "isMarkInDoubt" | "doesPointGroup" | "isCode" | "isIdentifier" | "language" | "fieldUnit" | "isShare" | "own"
>;
/** `label` is what the page called the field when the rule was made. */
export type FieldRule = Rule & { selector: string; label?: string };

/** The items of `storage.sync`. Any of them may be damaged, or from a later release. */
export type StoredItems = Record<string, unknown>;

/** The defaults that do not depend on the browser's locale. */
export type Switches = Pick<ResolvedRule, "enabled" | "sendExact" | "asText" | "spotRounded" | "watchText">;

export const BUILT_IN: Omit<ResolvedRule, keyof NumberStyle> & DisplayRule = {
  ...ANY_NUMBER,
  ...PLAIN_DISPLAY,
  enabled: true,
  wheel: false,
  sendExact: false,
  asText: "ids",
  spotRounded: true,
  watchText: true,
};

const isBoolean = (value: unknown): boolean => typeof value === "boolean";
const isDecimalString = (value: unknown): value is string => typeof value === "string" && isValue(value);
const isStep = (value: unknown): boolean => isDecimalString(value) && /^[0.]*[1-9]/.test(value);
const isOneOf = (choices: readonly unknown[], value: unknown): boolean => choices.includes(value);

/** The least and the greatest value of each key that is a count. */
export const COUNT_RANGES = {
  decimalPlaces: [0, MAX_DECIMAL_PLACES],
  significantDigits: [1, MAX_SIGNIFICANT_DIGITS],
  scientificFrom: [1, MAX_SCIENTIFIC_FROM],
} as const;

function isCount(key: keyof typeof COUNT_RANGES, value: unknown): boolean {
  const [least, most] = COUNT_RANGES[key];
  return typeof value === "number" && Number.isInteger(value) && value >= least && value <= most;
}

/** One character that cannot be taken for part of a number, a sum or a currency. */
const isSeparator = (value: unknown): value is string =>
  typeof value === "string" &&
  /^[^\p{L}\p{N}\p{M}\p{C}\p{Sc}\p{Pd}\p{Zl}\p{Zp}+−*×/÷^=%()＋＊／＾＝％（）٪]$/u.test(value);

const VALIDATORS: Record<RuleKey, (value: unknown) => boolean> = {
  enabled: isBoolean,
  precision: (value) => isOneOf(PRECISIONS, value),
  decimalPlaces: (value) => isCount("decimalPlaces", value),
  significantDigits: (value) => isCount("significantDigits", value),
  rounding: (value) => isOneOf(ROUNDINGS, value),
  // An idle frame must not load the table of units, so `isAcceptable` and the field look the symbol up.
  unit: (value) => typeof value === "string" && value !== "",
  min: isDecimalString,
  max: isDecimalString,
  step: isStep,
  shiftStep: isStep,
  ctrlStep: isStep,
  format: (value) => isOneOf(FORMATS, value),
  scientificFrom: (value) => isCount("scientificFrom", value),
  padDecimals: isBoolean,
  grouping: (value) => isOneOf(GROUPINGS, value),
  decimalSeparator: (value) => isSeparator(value) && !/\s/.test(value),
  groupSeparator: isSeparator,
  allowNegative: isBoolean,
  allowDecimal: isBoolean,
  allowScientific: isBoolean,
  wheel: isBoolean,
  sendExact: isBoolean,
  asText: (value) => isOneOf(AS_TEXT, value),
  spotRounded: isBoolean,
  watchText: isBoolean,
};

export const RULE_KEYS = Object.keys(VALIDATORS) as RuleKey[];

export function isValidSetting(key: RuleKey, value: unknown): boolean {
  return VALIDATORS[key](value);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The valid keys of a stored rule. A damaged value is skipped, and the others still apply. */
export function validRule(stored: unknown): Rule {
  if (!isRecord(stored)) return {};
  return Object.fromEntries(
    RULE_KEYS.filter((key) => isValidSetting(key, stored[key])).map((key) => [key, stored[key]]),
  );
}

/** The valid field rules of a stored site rule, in order. */
export function validFieldRules(site: unknown): FieldRule[] {
  const fields: unknown[] = isRecord(site) && Array.isArray(site.fields) ? site.fields : [];
  return fields.flatMap((each) => {
    if (!isRecord(each) || typeof each.selector !== "string") return [];
    const { selector, label } = each;
    return { ...validRule(each), selector, ...(typeof label === "string" && { label }) };
  });
}
