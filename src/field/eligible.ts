const CODES = /(?:^|\s)(?:cc-\S+|tel(?:-\S+)?|postal-code|one-time-code|\S+-password)(?:\s|$)/i;

function closestAcrossRoots(element: Element, selector: string): Element | null {
  const root = element.getRootNode();
  return element.closest(selector) ?? (root instanceof ShadowRoot ? closestAcrossRoots(root.host, selector) : null);
}

/** True where the markup says that the field is a code, a hidden helper, or none of our business. */
export function isExcluded(input: HTMLInputElement): boolean {
  return (
    CODES.test(input.getAttribute("autocomplete") ?? "") ||
    input.getAttribute("aria-hidden") === "true" ||
    (input.tabIndex < 0 && closestAcrossRoots(input, '[aria-hidden="true"]') !== null) ||
    closestAcrossRoots(input, '[data-everydigit="off" i]') !== null
  );
}

/** True where the user can see the field's digits. It reads layout. */
export function isLegible(input: HTMLInputElement): boolean {
  const style = getComputedStyle(input);
  const isMasked = !["", "none"].includes(style.getPropertyValue("-webkit-text-security"));
  const isTransparent = style.opacity === "0" && input.getAnimations().length === 0;
  return (
    !isMasked && !isTransparent && style.visibility === "visible" && input.offsetWidth > 1 && input.offsetHeight > 1
  );
}

/** A native field hides text that it cannot read, and a barred one hides its custom message. A swap would lose either. */
export function hidesState({ validity, willValidate }: HTMLInputElement): boolean {
  return validity.badInput || (validity.customError && !willValidate);
}
