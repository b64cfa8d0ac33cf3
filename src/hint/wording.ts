import { MARK } from "./marks";
import { isCausedByRule } from "../engine/check";
import { type Constraints, isWholeOnly } from "../engine/constraints";
import { expand } from "../engine/exact";
import type { Fault } from "../engine/fault";
import { format, inGroups } from "../engine/format";
import { MAX_EXPONENT, MAX_SUM_DEPTH, MAX_SUM_DIGITS, MAX_TEXT_LENGTH } from "../engine/limits";
import type { NumberStyle } from "../engine/options";
import { hasExponent, isValue } from "../engine/value";
import { translate } from "../platform/translate";

/** Enough for a 256-bit number in groups. */
const LONGEST_QUOTE = 130;
const READ_BACK_DIGITS = 10;
/** Pages write these as a `min` that only rules zero out. */
const ABOVE_ZERO = [Number.MIN_VALUE, Number.EPSILON];

export function shorten(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE / 2)}…${text.slice(-LONGEST_QUOTE / 4)}` : text;
}

function inGroupsUnlessCode(value: string, style: NumberStyle): string {
  return style.isCode && !style.isIdentifier ? format(expand(value), "standard", style) : inGroups(value, style);
}

/** A number as the user writes it, in groups. */
export function formatGrouped(value: string | number, style: NumberStyle): string {
  const text = String(value);
  return shorten(isValue(text) ? inGroupsUnlessCode(text, style) : text);
}

/** Two numbers in groups, each highlighted from the first character that differs. */
export function formatDiffering(first: string, second: string, style: NumberStyle): [string, string] {
  const [one, other] = [formatGrouped(first, style), formatGrouped(second, style)];
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  const marked = (text: string): string => text.slice(0, at) + MARK + text.slice(at) + MARK;
  return [marked(one), marked(other)];
}

export function formatPlain(value: string, style: NumberStyle): string {
  return shorten(format(value, "standard", style));
}

/** The number in groups on both sides of the mark, with its digits counted. Undefined for a short one. */
export function readBack(value: string, style: NumberStyle): string | undefined {
  if (value.length < READ_BACK_DIGITS && !hasExponent(value)) return undefined;
  const [whole = "", fraction = ""] = expand(value).replace("-", "").split(".");
  if (whole.length + fraction.length < READ_BACK_DIGITS) return undefined;
  const [wholeInGroups] = inGroupsUnlessCode(value, style).split(style.decimalSeparator);
  const number = shorten(
    `${wholeInGroups}${fraction && style.decimalSeparator}${fraction.replace(/\d{3}(?=\d)/g, "$& ")}`,
  );
  const count = fraction
    ? translate("countWithDecimals", whole.length + fraction.length, fraction.length)
    : translate("countDigits", whole.length);
  return `${number}\n${count}`;
}

function describeCause(fault: Fault, text: string, style: NumberStyle): string {
  const quote = (pattern: RegExp): string =>
    shorten(pattern.exec(text.slice(("at" in fault && fault.at) || 0))?.[0] ?? "");
  switch (fault.cause) {
    case "aboveMax":
    case "belowMin":
      if (fault.cause === "belowMin" && ABOVE_ZERO.includes(Number(fault.limit))) return translate("aboveZero");
      return fault.type
        ? translate(`${fault.cause}OfType`, formatGrouped(fault.limit, style), fault.type)
        : translate(fault.cause, formatGrouped(fault.limit, style));
    case "tooManyDecimals":
      return fault.places === 0
        ? translate("wholeOnly")
        : fault.places === 1
          ? translate("oneDecimalOnly")
          : translate(fault.cause, fault.places);
    case "tooManyDigits":
      return translate(fault.cause, fault.digits);
    case "notFloat":
      return translate(fault.cause, fault.type.slice(1));
    case "unit":
      return fault.word === fault.unit
        ? translate("sameUnit", fault.unit ?? "")
        : translate("otherUnit", fault.word ?? "", fault.unit ?? "");
    case "offStep":
      if (fault.base !== "0") {
        return translate("offStepFromBase", formatGrouped(fault.step, style), formatGrouped(fault.base, style));
      }
      return fault.step === "1" ? translate("wholeOnly") : translate(fault.cause, formatGrouped(fault.step, style));
    case "ambiguous":
    case "badCharacter":
    case "sumSyntax":
    case "bitOperator":
    case "footnote":
      return translate(fault.cause, fault.word ?? quote(/./su));
    case "letters":
    case "signWord":
    case "magnitude":
      return translate(fault.cause, fault.word ?? quote(/[^\s\d]+/u));
    case "tooLong":
      return translate(fault.cause, formatGrouped(MAX_TEXT_LENGTH, style));
    case "exponentTooLarge":
      return translate(fault.cause, formatGrouped(MAX_EXPONENT, style));
    case "sumTooDeep":
      return translate(fault.cause, MAX_SUM_DEPTH);
    case "sumTooLarge":
      return translate(fault.cause, formatGrouped(MAX_SUM_DIGITS, style), formatGrouped(MAX_TEXT_LENGTH, style));
    default:
      return translate(fault.cause);
  }
}

export function describeFault(fault: Fault, text: string, style: NumberStyle): string {
  const cause = describeCause(fault, text, style);
  if (isCausedByRule(fault)) return `${cause} ${translate("byYourRule")}`;
  return "unit" in fault && fault.unit && fault.cause !== "unit"
    ? `${cause} ${translate("fieldUnit", fault.unit)}`
    : cause;
}

function describePrecision(constraints: Constraints): string {
  const { places, digits, float } = constraints;
  if (digits) return translate("describeDigits", digits);
  if (float) return translate("describeFloat", float.slice(1));
  if (isWholeOnly(constraints)) return translate("describeWhole");
  return places === undefined ? translate("describeAnyDigits") : translate("describePlaces", places);
}

/** A field's precision and range, for a screen reader. */
export function describeLimits(constraints: Constraints, style: NumberStyle): string {
  const { min, max } = constraints;
  const [least, most] = [min, max].map((bound) => bound && formatGrouped(bound.limit.toFixed(), style));
  const range =
    least && most
      ? translate("describeRange", least, most)
      : least
        ? translate("describeLeast", least)
        : most
          ? translate("describeMost", most)
          : "";
  return `${describePrecision(constraints)} ${range}`.trim();
}
