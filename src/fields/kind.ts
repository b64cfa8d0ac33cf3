import { closestAcrossRoots } from "../platform/dom";
import { CODE_EDITOR } from "./editors";
import { mentionsAmount, namesOf } from "./names";

/** True for a native number field and for a swapped one. */
export function isNumberField(target: unknown): target is HTMLInputElement {
  // `instanceof` would fail for a field that was made in another frame.
  const element = target as Element | undefined;
  return element?.localName === "input" && /^number(?: exact)?$/i.test(element.getAttribute("type") ?? "");
}

/** True where the markup says that the field takes an amount, and not just digits. */
export function declaresAmount(input: HTMLInputElement): boolean {
  if (input.inputMode === "decimal" || input.role === "spinbutton") return true;
  return mentionsAmount(`${namesOf(input)} ${input.className}`);
}

/** True for an editable text input of a kind that may hold an amount. It is quick, and reads none of its text. */
export function isTextField(target: unknown): target is HTMLInputElement {
  const input = target as HTMLInputElement | undefined;
  if (input?.localName !== "input") return false;
  // Amounts use `tel` for its keypad. A swapped number field has the type `text` too.
  const isText = input.type === "tel" ? declaresAmount(input) : /^(?:text)?$/i.test(input.getAttribute("type") ?? "");
  // A field this short is one box of a code or a date.
  const isBox = input.maxLength >= 0 && input.maxLength < 3;
  return isText && !isBox && !input.readOnly && !/combo|search/.test(input.role ?? "");
}

/** Besides number fields, these are where a pasted row may begin. */
export function isTextOrDateField(target: unknown): target is HTMLInputElement {
  return isTextField(target) || (target as Element | undefined)?.matches?.("input[type=date]") === true;
}

/** The text field, text area, editable element or code editor that an event's target belongs to. */
export function textBoxOf(target: unknown): HTMLElement | undefined {
  let element = target as HTMLElement | undefined;
  if (element?.localName === "input") {
    // A swapped number field has the type `text` too, but not the attribute.
    return /^(?:text|search|tel|)$/i.test(element.getAttribute("type") ?? "") ? element : undefined;
  }
  const editor = element?.closest?.<HTMLElement>(CODE_EDITOR);
  if (editor || element?.localName === "textarea") return editor ?? element;
  if (!element?.isContentEditable) return undefined;
  while (element.parentElement?.isContentEditable) element = element.parentElement;
  return element;
}

export function hasValue(box: HTMLElement): box is HTMLInputElement | HTMLTextAreaElement {
  return box.localName === "input" || box.localName === "textarea";
}

/** The field of any kind that an event's target belongs to. */
export function fieldOf(target: unknown): HTMLElement | undefined {
  return isNumberField(target) ? target : textBoxOf(target);
}

export function isEditable(input: HTMLInputElement): boolean {
  return !input.readOnly && !input.matches(":disabled") && !closestAcrossRoots(input, "[inert]");
}
