const HEXADECIMAL = /^(-?)0x([\da-f]+)$/i;

/** The power of 16 of the digit on the left of the caret, where the text is hexadecimal and there is one. */
export function hexPlaceAt(text: string, caret: number): number | undefined {
  const place = text.length - caret;
  return place < (HEXADECIMAL.exec(text)?.[2]?.length ?? 0) ? place : undefined;
}

/** Moves one digit, with a carry. The text keeps its length and its letter case, so that the caret keeps its digit. */
export function stepHexDigit(text: string, place: number, count: number): { text: string; value: string } {
  const [, sign, digits = ""] = HEXADECIMAL.exec(text) ?? [];
  const value = BigInt(`0x${digits}`) * (sign ? -1n : 1n) + BigInt(count) * 16n ** BigInt(place);
  const stepped = (value < 0n ? -value : value).toString(16).padStart(digits.length, "0");
  return {
    text: `${value < 0n ? "-" : ""}0x${/[a-f]/.test(digits) ? stepped : stepped.toUpperCase()}`,
    value: String(value),
  };
}
