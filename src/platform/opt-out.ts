import { Node, Reflect } from "./built-ins";

/** The parent in the tree as it is drawn: a slot, an element, or the host of a shadow root. */
export function drawnParentOf(element: Element): Element | undefined {
  // A form's control that is named `parentNode` would hide the form's own.
  const parent = element.assignedSlot ?? Reflect.get(Node.prototype, "parentNode", element);
  if (parent?.nodeType === Node.DOCUMENT_FRAGMENT_NODE) return (parent as Partial<ShadowRoot>).host;
  return parent?.nodeType === Node.ELEMENT_NODE ? (parent as Element) : undefined;
}

/** True inside `data-everydigit="off"`, across shadow roots and open slots. */
export function isOptedOut(start: Element): boolean {
  for (let element: Element | undefined = start; element; element = drawnParentOf(element)) {
    if (element.getAttribute("data-everydigit")?.toLowerCase() === "off") return true;
  }
  return false;
}
