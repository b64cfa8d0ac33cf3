const PRESSABLE_CONTROLS = "button,a[href],input,select,summary,canvas,svg,[role],[tabindex],[onclick]";

/** As `contains`, but through shadow roots too. */
function surrounds(element: Element, node: Node): boolean {
  const root = node.getRootNode();
  return element.contains(node) || (root instanceof ShadowRoot && surrounds(element, root.host));
}

/** True for an element that a press only moves the focus to, or takes it away with: the background, or a text box. */
export function isPassive(element: Element, field: HTMLInputElement): boolean {
  const isTextBox = element.matches("textarea,input:read-write");
  return isTextBox || surrounds(element, field) || (element as HTMLLabelElement).control === field;
}

/** True where a press on the element may write to the field, as one on a stepper, a slider or a "Max" button does. */
export function mayWriteTo(field: HTMLInputElement, element: Element): boolean {
  if (isPassive(element, field)) return false;
  const control = element.closest(PRESSABLE_CONTROLS);
  if (control && !surrounds(control, field)) {
    // The form's submit button reads the field.
    return !(control.matches("[type=submit]:default,button:default") && field.form?.contains(control));
  }
  // A control may have no markup to show for it, and only stand beside the field or change the cursor.
  return field.parentNode?.contains(element) || !/^(?:auto|default|text)$/.test(getComputedStyle(element).cursor);
}
