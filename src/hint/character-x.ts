let canvas: CanvasRenderingContext2D | null | undefined;

/** The middle of the character at `index`, as a distance from the viewport's left edge. */
export function characterX(input: HTMLInputElement, index: number): number {
  const box = input.getBoundingClientRect();
  const style = getComputedStyle(input);
  canvas ??= (document.createElementNS("http://www.w3.org/1999/xhtml", "canvas") as HTMLCanvasElement).getContext("2d");
  if (!canvas) return box.left;
  canvas.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  const spacing = parseFloat(style.letterSpacing) || 0;
  const widthOf = (end: number): number => (canvas?.measureText(input.value.slice(0, end)).width ?? 0) + spacing * end;

  const left = parseFloat(style.borderLeftWidth) + parseFloat(style.paddingLeft);
  const right = parseFloat(style.borderRightWidth) + parseFloat(style.paddingRight);
  const freeWidth = input.offsetWidth - left - right - widthOf(input.value.length);
  const isRtl = style.direction === "rtl";
  const isRightAligned = style.textAlign.includes("right") || style.textAlign === (isRtl ? "start" : "end");
  const fractionOnLeft =
    freeWidth < 0 ? Number(isRtl) : style.textAlign.includes("center") ? 0.5 : Number(isRightAligned);
  const x = left + freeWidth * fractionOnLeft + (widthOf(index) + widthOf(index + 1)) / 2 - input.scrollLeft;
  return box.left + x * (box.width / input.offsetWidth);
}
