/** Firefox lets a content script see into closed shadow roots. */
export type AnyRootElement = Element & { openOrClosedShadowRoot?: ShadowRoot | null };

/** The element that has the focus, inside shadow roots too. Only Firefox can look into closed ones. */
export function focusedElement(roots: "shadowRoot" | "openOrClosedShadowRoot" = "shadowRoot"): Element | null {
  let element: AnyRootElement | null = document.activeElement;
  for (let inner; (inner = element?.[roots]?.activeElement);) element = inner;
  return element;
}

export function closestAcrossRoots(element: Element, selector: string): Element | null {
  const root = element.getRootNode();
  return element.closest(selector) ?? (root instanceof ShadowRoot ? closestAcrossRoots(root.host, selector) : null);
}

/** True where a style draws the text as dots, as in a password field. */
export function isTextHidden(element: Element): boolean {
  return /disc|circle|square/.test(getComputedStyle(element).getPropertyValue("-webkit-text-security"));
}

/** The inputs of a document and its open shadow roots. */
export function inputsIn(root: ParentNode): HTMLInputElement[] {
  return [...root.querySelectorAll("*")].flatMap((element) =>
    element.localName === "input"
      ? (element as HTMLInputElement)
      : element.shadowRoot
        ? inputsIn(element.shadowRoot)
        : [],
  );
}
