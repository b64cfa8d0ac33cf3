import { drawnParentOf } from "../../platform/opt-out";

// The page as it is drawn, through shadow roots and slots.

/** What takes a value. Buttons, tick boxes and sliders stand beside fields, and are none. */
const FIELD = `select, textarea, [contenteditable=""], [contenteditable=true], [role=combobox], [aria-haspopup=listbox],
  [role=group]:has(> [role=spinbutton]:not(input)),
  input:not([type=hidden], [type=checkbox], [type=radio], [type=range], [type=button], [type=submit], [type=reset], [type=image])`;

export const isElement = (node: Node): node is HTMLElement => node.nodeType === Node.ELEMENT_NODE;

export function childrenOf(parent: Element): Iterable<Node> {
  const assigned = parent.localName === "slot" ? (parent as HTMLSlotElement).assignedNodes() : [];
  return assigned.length > 0 ? assigned : (parent.shadowRoot ?? parent).childNodes;
}

export function ancestorsOf(element: Element): Element[] {
  const all = [];
  for (let each = drawnParentOf(element); each; each = drawnParentOf(each)) all.push(each);
  return all;
}

export function isShown(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return (
    width > 1 && height > 1 && element.ariaHidden !== "true" && element.checkVisibility({ visibilityProperty: true })
  );
}

/** The fields on show, in the page's order. */
export function fieldsIn(root: Element, found: HTMLElement[] = []): HTMLElement[] {
  for (const node of childrenOf(root)) {
    if (!isElement(node)) continue;
    if (!node.matches(FIELD)) fieldsIn(node, found);
    else if (isShown(node)) found.push(node);
  }
  return found;
}

/** The texts outside fields and styles, in the page's order. */
export function textsIn(root: Element, found: string[] = []): string[] {
  for (const node of childrenOf(root)) {
    const text = node.nodeType === Node.TEXT_NODE && node.nodeValue!.trim();
    if (text) found.push(text);
    else if (isElement(node) && !node.matches("style, script, select, textarea, [hidden]")) textsIn(node, found);
  }
  return found;
}

/** True for an element whose only text is that of a button, such as "Add a line". */
export function isOnlyButton(element: Element): boolean {
  const text = element.textContent.trim();
  return text !== "" && element.querySelector("button, [role=button]")?.textContent.trim() === text;
}
