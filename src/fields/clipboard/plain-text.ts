/** One flavour of what a paste or a drop carries. Any other event carries nothing. */
export function flavourOf(event: Event, type: "text/plain" | "text/html"): string {
  return ((event as ClipboardEvent).clipboardData ?? (event as DragEvent).dataTransfer)?.getData(type) ?? "";
}

export function plainTextOf(event: Event): string {
  return flavourOf(event, "text/plain");
}
