import { Exact, expand } from "../../engine/exact";
import { floatMisprint } from "../../engine/float";
import { format, inGroups } from "../../engine/format";
import { formatGrouped } from "../../hint/wording";
import { type MessageKey, translate } from "../../platform/translate";
import type { FieldNumber } from "../../settings/messages";

/** The digits in fours, counted from the last. */
function inFours(digits: string): string {
  const first = digits.length % 4 || 4;
  return digits.slice(0, first) + digits.slice(first).replace(/.{4}/g, " $&");
}

/** A notation's name, the text to copy, and the text to show where that differs. */
export type Notation = [name: MessageKey, text: string, shown?: string];

/** The number in each notation that can write it, under that notation's name. */
export function notationsOf({ value, style }: FieldNumber): Notation[] {
  const number = new Exact(value);
  const notations: Notation[] = [
    ["format_standard", format(expand(value), "standard", style)],
    ["numberGrouped", inGroups(value, style)],
    ["format_scientific", format(value, "scientific", style)],
    ["format_engineering", format(value, "engineering", style)],
  ];
  if (!number.isInteger()) return notations;
  const size = BigInt(number.abs().toFixed());
  const sign = number.lt(0) ? "-" : "";
  return [
    ...notations,
    ["numberHexadecimal", `${sign}0x${size.toString(16).toUpperCase()}`],
    ["numberBinary", `${sign}0b${size.toString(2)}`, sign + inFours(size.toString(2))],
  ];
}

/** The zeros at the end of a decimal count, and those of a whole number do not. */
function significantDigitsOf(value: string): number {
  const mantissa = value.replace(/e.*/i, "");
  const digits = mantissa.replace(/\D/g, "").replace(/^0+/, "");
  return Math.max(1, (mantissa.includes(".") ? digits : digits.replace(/0+$/, "")).length);
}

function describeNearestLimit({ value, min, max, style }: FieldNumber): string | undefined {
  const number = new Exact(value);
  const rooms = [
    ...(min === undefined ? [] : [{ side: "Min" as const, limit: min, room: number.minus(min) }]),
    ...(max === undefined ? [] : [{ side: "Max" as const, limit: max, room: number.negated().plus(max) }]),
  ];
  const [nearest] = rooms.sort((a, b) => a.room.comparedTo(b.room));
  if (!nearest) return undefined;
  const { side, limit, room } = nearest;
  if (room.isZero()) return translate(`numberAt${side}`);
  const parts = [room.abs().toFixed(), limit].map((each) => formatGrouped(each, style));
  return translate(room.gt(0) ? `numberWithin${side}` : `numberPast${side}`, ...parts);
}

function describeFloat({ value, style }: FieldNumber): string {
  if (!Number.isFinite(Number(value))) return translate("numberFloatOverflows");
  const misprint = floatMisprint(value);
  return misprint ? translate("numberFloatRounds", formatGrouped(misprint, style)) : translate("numberFloatKeeps");
}

/** What there is to say about the number, a sentence each. */
export function factsAbout(number: FieldNumber): string[] {
  const digits = translate("numberSignificant", significantDigitsOf(number.value));
  return [digits, describeNearestLimit(number) ?? [], describeFloat(number)].flat();
}
