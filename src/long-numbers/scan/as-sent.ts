import { Math, Number, String } from "../../platform/built-ins";

/** The value with its exponent worked in. The page's world has no decimal.js for this. */
function withoutExponent(value: string): string {
  const [, sign = "", whole = "", fraction = "", exponent = "0"] = /^(-?)(\d*)\.?(\d*)e(.+)$/i.exec(value) ?? [];
  const point = whole.length + Number(exponent);
  const digits = "0".repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, "0");
  const rest = digits.slice(Math.max(0, point));
  return `${sign}${digits.slice(0, Math.max(0, point))}${rest && "."}${rest}`;
}

/** The number as JSON can hold it: with one digit before its point, and no spare zero. */
function withoutSpareZeros(value: string): string {
  return value.replace(/^(-?)0+(?=\d)|^(-?)(?=\.)/, (_, sign?: string, bare?: string) => sign ?? `${bare}0`);
}

/** The number as JSON and an address can both hold it, and with no exponent where its float has none. */
export function asSent(value: string): string {
  if (!/e/i.test(value)) return withoutSpareZeros(value);
  const float = Number(value);
  // In a query, the plus of an exponent would be read as a space.
  return withoutSpareZeros(float === 0 || /[eI]/.test(String(float)) ? value.replace("+", "") : withoutExponent(value));
}
