/** True inside `data-everydigit="off"`. It follows the tree as it is drawn: into slots, and out of shadow roots. */
export function isOptedOut(start: Element): boolean {
  for (let element: Element | null | undefined = start; element;) {
    if (element.matches('[data-everydigit="off" i]')) return true;
    element = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  }
  return false;
}
