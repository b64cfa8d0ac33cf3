import { Exact, expand } from "./exact";
import { type DisplayRule, type Format, type NumberRule, type NumberStyle, PLAIN_DISPLAY } from "./options";
import { MAX_TEXT_LENGTH } from "./limits";
import { isExponentInRange } from "./value";

function groupWhole(digits: string, { grouping, groupSeparator }: NumberStyle): string {
  const groups: string[] = [];
  for (let end = digits.length, size = 3; end > 0; end -= size, size = grouping === "indian" ? 2 : 3) {
    groups.push(digits.slice(Math.max(0, end - size), end));
  }
  return groups.reverse().join(groupSeparator);
}

/** The value in groups, at any length. Leading zeros mark a code, which is left as it is. */
export function inGroups(value: string, style: NumberStyle): string {
  return inPlain(expand(value), style).replace(/(?<=^-?)[1-9]\d*/, (whole) => groupWhole(whole, style));
}

function inPlain(value: string, { decimalSeparator }: NumberStyle): string {
  return value.replace(".", () => decimalSeparator);
}

/** The value with an exponent that is a multiple of `multiple`. A decimal's trailing zeros stay, since they are significant. */
function withExponent(value: string, multiple: number): string {
  const number = new Exact(value);
  const exponent = Math.floor(number.e / multiple) * multiple;
  if (number.isZero() || !isExponentInRange(String(exponent))) return value;
  const digits = value.includes(".") ? value.replace(/e.*|\D/gi, "").replace(/^0+/, "").length : number.precision();
  return `${number.times(`1e${-exponent}`).toFixed(Math.max(0, digits - 1 - number.e + exponent))}e${exponent}`;
}

function inHexadecimal(value: string): string {
  const number = new Exact(value);
  if (!number.isInteger()) return value;
  return `${number.lt(0) ? "-" : ""}0x${BigInt(number.abs().toFixed()).toString(16).toUpperCase()}`;
}

/** The value with zeros up to `places` decimals, and with a zero before a bare mark. */
function padded(value: string, places: number): string {
  const [, sign = "", whole, fraction = ""] = /^(-?)(\d*)\.?(\d*)$/.exec(expand(value)) ?? [];
  const decimals = fraction.padEnd(places, "0");
  return `${sign}${whole || "0"}${decimals && `.${decimals}`}`;
}

export interface FormatOptions {
  scientificFrom?: number;
  /** The decimals that a number without an exponent is filled up to. */
  padTo?: number;
}

function inFormat(value: string, kind: Format, style: NumberStyle, options: FormatOptions): string {
  const { scientificFrom = PLAIN_DISPLAY.scientificFrom, padTo } = options;
  if (kind === "hex") return inPlain(inHexadecimal(value), style);
  if (kind === "engineering") return inPlain(withExponent(value, 3), style);
  if (kind === "scientific" || (kind === "auto" && Math.abs(new Exact(value).e) >= scientificFrom)) {
    return inPlain(withExponent(value, 1), style);
  }
  return (kind === "standard" ? inPlain : inGroups)(padTo === undefined ? value : padded(value, padTo), style);
}

/** The value as the user writes it. No format rounds, and one that would pass the limits is not applied. */
export function format(value: string, kind: Format, style: NumberStyle, options: FormatOptions = {}): string {
  const text = value && inFormat(value, kind, style, options);
  return text.length > MAX_TEXT_LENGTH ? inPlain(value, style) : text;
}

/** True where the kind of number and the format leave room for `padDecimals`. */
export function canPad({ precision, allowDecimal, format: kind }: NumberRule & DisplayRule): boolean {
  return allowDecimal && /^(?:decimal|arbitrary)$/.test(precision) && /^(?:standard|thousand|auto)$/.test(kind);
}

/** The value as a field shows it at rest. */
export function formatAtRest(value: string, rule: NumberRule & DisplayRule & NumberStyle): string {
  const padTo = rule.padDecimals && canPad(rule) ? rule.decimalPlaces : undefined;
  return format(value, rule.format, rule, { scientificFrom: rule.scientificFrom, padTo });
}

/** True where a field at rest may show other text than a native one, and so has to stay swapped. */
export function hasDisplayFormat(rule: NumberRule & DisplayRule): boolean {
  return rule.format !== "standard" || (rule.padDecimals && canPad(rule));
}
