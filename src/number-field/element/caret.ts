import { IS_FIREFOX } from "../../platform/environment";

export type Span = readonly [start: number, end: number];

export function selectionOf({ selectionStart, selectionEnd }: HTMLInputElement): Span {
  return [selectionStart ?? 0, selectionEnd ?? 0];
}

/** The selection of a focused number field, which has no `selectionStart` and loses its selection when its type changes. */
export function nativeSelection(input: HTMLInputElement, isDirty: boolean): Span {
  const { length } = input.value;
  const selection = getSelection();
  if (length === 0 || !selection || selection.toString().length >= length) return [0, length];
  // Firefox does not move a field's caret from outside. There a written value leaves it at the end.
  if (IS_FIREFOX) return isDirty ? [length, length] : [0, 0];
  selection.modify("extend", "backward", "lineboundary");
  const caret = selection.toString().length;
  // Put the caret back, in case the field stays native.
  if (caret > 0) selection.modify("move", "forward", "character");
  return [caret, caret];
}

/** The index in `to` that is next to the same digit as `index` does in `from`. Both texts are the same number. */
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
