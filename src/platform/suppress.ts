/** Keeps an event from the page and from the browser. */
export function suppress(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

let isSuppressingEnter = false;

function suppressRestOfEnter(event: KeyboardEvent): void {
  // Where the release went to another window, the next press is the page's again.
  const isOver = event.type === "keyup" || !event.repeat;
  if (event.key !== "Enter") return;
  if (event.type === "keyup" || event.repeat) suppress(event);
  if (!isOver) return;
  isSuppressingEnter = false;
  removeEventListener("keyup", suppressRestOfEnter, true);
}

/** Keeps a press of Enter from the page, to its release. */
export function suppressEnter(event: KeyboardEvent): void {
  suppress(event);
  isSuppressingEnter = true;
  addEventListener("keyup", suppressRestOfEnter, true);
}

/** Held down, an Enter that was ours must not go on to send the form. Returns true for such a repeat. */
export function suppressesRepeat(event: KeyboardEvent): boolean {
  if (isSuppressingEnter) suppressRestOfEnter(event);
  return isSuppressingEnter && event.key === "Enter";
}
