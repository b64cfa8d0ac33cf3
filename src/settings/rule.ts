import { MAX_DECIMAL_PLACES } from "../engine/limits";
import {
  ANY_NUMBER,
  type Format,
  FORMATS,
  GROUPINGS,
  type NumberRule,
  type NumberStyle,
  PRECISIONS,
} from "../engine/options";
import { isValue } from "../engine/value";

export const SETTINGS_VERSION = 1;

/** Which long numbers a page with `sendExact` gets as text. */
export const AS_TEXT = ["ids", "all", "none"] as const;
export type AsText = (typeof AS_TEXT)[number];

/** A rule with a value for every key. */
export interface ResolvedRule extends NumberRule, NumberStyle {
  enabled: boolean;
  format: Format;
  wheel: boolean;
  sendExact: boolean;
  asText: AsText;
  spotRounded: boolean;
  watchText: boolean;
  /** The format comes from a field's rule, and not from its site's. */
  hasOwnFormat?: boolean;
}

/** A rule as it is stored: only the keys that it sets. */
export type Rule = Partial<Pick<ResolvedRule, RuleKey>>;
export type RuleKey = Exclude<
  keyof ResolvedRule,
  "isMarkInDoubt" | "doesPointGroup" | "isCode" | "language" | "hasOwnFormat"
>;
export type FieldRule = Rule & { selector: string };

/** The items of `storage.sync`. Any of them may be damaged, or from a later release. */
export type StoredItems = Record<string, unknown>;

/** The defaults that do not depend on the browser's locale. */
export type Switches = Pick<ResolvedRule, "enabled" | "sendExact" | "asText" | "spotRounded" | "watchText">;

export const BUILT_IN: Omit<ResolvedRule, keyof NumberStyle> = {
  ...ANY_NUMBER,
  enabled: true,
  format: "standard",
  wheel: false,
  sendExact: false,
  asText: "ids",
  spotRounded: true,
  watchText: true,
};

const isBoolean = (value: unknown): boolean => typeof value === "boolean";
const isDecimalString = (value: unknown): value is string => typeof value === "string" && isValue(value);
const isOneOf = (choices: readonly unknown[], value: unknown): boolean => choices.includes(value);

/** One character that cannot be taken for part of a number, a sum or a currency. */
const isSeparator = (value: unknown): value is string =>
  typeof value === "string" &&
  /^[^\p{L}\p{N}\p{M}\p{C}\p{Sc}\p{Pd}\p{Zl}\p{Zp}+−*×/÷^=%()＋＊／＾＝％（）٪]$/u.test(value);

const VALIDATORS: Record<RuleKey, (value: unknown) => boolean> = {
  enabled: isBoolean,
  precision: (value) => isOneOf(PRECISIONS, value),
  decimalPlaces: (value) =>
    typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= MAX_DECIMAL_PLACES,
  min: isDecimalString,
  max: isDecimalString,
  step: (value) => isDecimalString(value) && /^[0.]*[1-9]/.test(value),
  format: (value) => isOneOf(FORMATS, value),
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
  return fields.flatMap((each) =>
    isRecord(each) && typeof each.selector === "string" ? { ...validRule(each), selector: each.selector } : [],
  );
}
