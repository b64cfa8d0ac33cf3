import { Exact, expand } from "./exact";
import type { Format, NumberStyle } from "./options";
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

/** The value with an exponent that is a multiple of `multiple`. */
function withExponent(value: string, multiple: number): string {
  const number = new Exact(value);
  const exponent = Math.floor(number.e / multiple) * multiple;
  if (number.isZero() || !isExponentInRange(String(exponent))) return value;
  return `${number.times(`1e${-exponent}`).toFixed()}e${exponent}`;
}

/** The value as the user writes it. No format rounds, and one that would pass the limits is not applied. */
export function format(value: string, kind: Format, style: NumberStyle): string {
  if (kind === "standard" || value === "") return inPlain(value, style);
  const text =
    kind === "thousand" ? inGroups(value, style) : inPlain(withExponent(value, kind === "scientific" ? 1 : 3), style);
  return text.length > MAX_TEXT_LENGTH ? inPlain(value, style) : text;
}
