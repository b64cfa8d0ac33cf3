export const HEXADECIMAL = /^(-?)0x([\da-f]+)$/i;

/** Moves one digit, with a carry. The text keeps its length and its letter case, so that the caret keeps its digit. */
export function stepHexDigit(
  written: string,
  place: number,
  count: number,
): Record<"text" | "value" | "stepped", string> {
  const [, sign, digits = ""] = HEXADECIMAL.exec(written) ?? [];
  const value = BigInt(`0x${digits}`) * (sign ? -1n : 1n) + BigInt(count) * 16n ** BigInt(place);
  const lower = (value < 0n ? -value : value).toString(16).padStart(digits.length, "0");
  const text = `${value < 0n ? "-" : ""}0x${/[a-f]/.test(digits) ? lower : lower.toUpperCase()}`;
  return { text, value: String(value), stepped: text };
}
