// Where copied HTML puts an element's text. Such a document has no layout, so only its inline styles can tell.

export const ROOT_FONT_SIZE = 16;

/** In pixels. The relative ones are shares of the parent's size. */
const ABSOLUTE_SIZES: Record<string, number> = {
  px: 1,
  pt: 4 / 3,
  rem: 16,
  "xx-small": 9,
  "x-small": 10,
  small: 13,
  medium: 16,
  large: 18,
  "x-large": 24,
  "xx-large": 32,
};
const RELATIVE_SIZES: Record<string, number> = { em: 1, "%": 0.01, smaller: 0.83, larger: 1.2 };

export function fontSizeOf({ localName, style }: HTMLElement, parentSize: number): number {
  const [, count, unit = ""] = /^([\d.]*)(.*)/.exec(style?.fontSize || (localName === "small" ? "smaller" : ""))!;
  const size = ABSOLUTE_SIZES[unit] ?? (RELATIVE_SIZES[unit] ?? NaN) * parentSize;
  return size * Number(count || 1) || parentSize;
}

/** `top` is at the top of the line, which raises only text that is smaller than the rest. */
export function shiftOf({ localName, style }: HTMLElement): "up" | "down" | "top" | undefined {
  if (localName === "sup") return "up";
  if (localName === "sub") return "down";
  // In a table's cell, `vertical-align` places the whole content.
  if (!/^(?:span|div|small|a|b|i|em|strong|font)$/.test(localName)) return undefined;
  const { verticalAlign, position, top, bottom, transform } = style;
  if (verticalAlign === "sub") return "down";
  const isMovedUp = position === "relative" && (parseFloat(top) < 0 || (!parseFloat(top) && parseFloat(bottom) > 0));
  if (isMovedUp || verticalAlign === "super" || parseFloat(verticalAlign) > 0) return "up";
  const isPlacedAtTop = position === "absolute" && !(parseFloat(bottom) <= 0);
  return isPlacedAtTop || verticalAlign.endsWith("top") || /translate(?:Y\(|\([^,]+, ?)-/.test(transform)
    ? "top"
    : undefined;
}
