/** One flavour of what a paste or a drop carries. Any other event carries nothing. */
export function flavourOf(event: Event, type: "text/plain" | "text/html"): string {
  return ((event as ClipboardEvent).clipboardData ?? (event as DragEvent).dataTransfer)?.getData(type) ?? "";
}

export function plainTextOf(event: Event): string {
  return flavourOf(event, "text/plain");
}

/** True for a paste or drop that may be a row with a number in it. It is quick enough for an idle frame. */
export function mayBeRowWithNumber(event: Event): boolean {
  const text = plainTextOf(event);
  return /[\t|]/.test(text) && /\p{Nd}/u.test(text);
}
