import { type AnyRootElement, focusedElement } from "../platform/dom";
import { IS_FIREFOX } from "../platform/environment";

/** Only Firefox can look into closed shadow roots. */
const ROOTS = IS_FIREFOX ? "openOrClosedShadowRoot" : "shadowRoot";

/** The parent in the flat tree. `assignedSlot` hides the slots of a closed root. */
function flatTreeParent(child: Element): Element | undefined {
  const parent: AnyRootElement | null = child.parentElement;
  const slots = [...(parent?.[ROOTS]?.querySelectorAll("slot") ?? [])];
  const slot = slots.find((each) => each.assignedElements().includes(child));
  return slot ?? parent ?? (child.parentNode as Partial<ShadowRoot> | null)?.host;
}

function modalAround(element: Element | null): Element | undefined {
  let at: Element | null | undefined = element;
  while (at && !at.matches(":modal")) at = flatTreeParent(at);
  return at ?? undefined;
}

/** The modal dialog that makes all else inert. Of several, it is the one with the focus. */
export function topModal(): Element | null {
  return modalAround(focusedElement(ROOTS)) ?? document.querySelector("dialog:modal");
}

/** The modal dialog that is on top at a point. Its backdrop counts as the dialog. */
export function modalAt(x: number, y: number): Element | undefined {
  let top: AnyRootElement | null = document.elementFromPoint(x, y);
  for (let inner; (inner = top?.[ROOTS]?.elementFromPoint(x, y)) && inner !== top;) top = inner;
  return modalAround(top);
}
