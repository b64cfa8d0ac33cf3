export type Span = readonly [start: number, end: number];

/** The selection of a focused number field, which does not tell it and loses it when its type changes. */
export function nativeSelection(input: HTMLInputElement, isDirty: boolean): Span {
  const { length } = input.value;
  const selection = getSelection();
  if (length === 0 || !selection || selection.toString().length >= length) return [0, length];
  // Firefox does not move a field's caret from outside. There a written value leaves it at the end.
  if (CSS.supports("-moz-appearance", "none")) return isDirty ? [length, length] : [0, 0];
  selection.modify("extend", "backward", "lineboundary");
  const caret = selection.toString().length;
  // Back as it was, in case the field stays native.
  if (caret > 0) selection.modify("move", "forward", "character");
  return [caret, caret];
}

/** The place in `to` that stands by the same digit as `index` does in `from`. Both spell one number. */
export function caretAfterReformat(from: string, to: string, index: number, decimalMark: string): number {
  if (index === 0) return 0;
  if (index > from.replace(/e.*/i, "").length || index === from.length) return to.length;
  // Leading zeros come and go with an exponent, so the count starts at the first other digit.
  let digits = from.slice(0, index).replace(/\D/g, "").replace(/^0+/, "").length;
  if (digits === 0) return Math.min(index, to.length);
  let at = to.search(/[1-9]/);
  for (; digits > 0 && at < to.length; at++) if (/\d/.test(to.charAt(at))) digits--;
  return from[index - 1] === decimalMark && to[at] === decimalMark ? at + 1 : at;
}

let ruler: CanvasRenderingContext2D | null | undefined;

/** The middle of the character at `index`, as a distance from the viewport's left edge. */
export function characterX(input: HTMLInputElement, index: number): number {
  const box = input.getBoundingClientRect();
  const style = getComputedStyle(input);
  ruler ??= (document.createElementNS("http://www.w3.org/1999/xhtml", "canvas") as HTMLCanvasElement).getContext("2d");
  if (!ruler) return box.left;
  ruler.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  const spacing = parseFloat(style.letterSpacing) || 0;
  const widthOf = (end: number): number => (ruler?.measureText(input.value.slice(0, end)).width ?? 0) + spacing * end;

  const left = parseFloat(style.borderLeftWidth) + parseFloat(style.paddingLeft);
  const right = parseFloat(style.borderRightWidth) + parseFloat(style.paddingRight);
  const slack = input.offsetWidth - left - right - widthOf(input.value.length);
  const isRtl = style.direction === "rtl";
  const isRightAligned = style.textAlign.includes("right") || style.textAlign === (isRtl ? "start" : "end");
  const share = slack < 0 ? Number(isRtl) : style.textAlign.includes("center") ? 0.5 : Number(isRightAligned);
  const x = left + slack * share + (widthOf(index) + widthOf(index + 1)) / 2 - input.scrollLeft;
  return box.left + x * (box.width / input.offsetWidth);
}
