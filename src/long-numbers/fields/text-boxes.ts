import { exclusionOf } from "../../platform/exclusion";
import { isSecret, labelsOf, namesOf } from "../../platform/secrets";
import { MAX_SEARCHED_LENGTH } from "../scan/scanner";
import { CODE_EDITOR } from "./editors";

const CARD_OR_IBAN = /\b(?:card ?n(?:o|r|um\w*)|(?:credit|debit) ?card|cc|iban)\b/i;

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

/** False for a secret, a card number, and a box that the page has opted out. */
export function mayRead(box: HTMLElement): boolean {
  return !exclusionOf(box) && !isSecret(box) && !CARD_OR_IBAN.test(`${namesOf(box)},${labelsOf(box)}`);
}

/** The box's text, or "" where it is past the limit. A text of that size is slow even to fetch. */
export function contentOf(box: HTMLElement): string {
  if (hasValue(box)) return (box as HTMLTextAreaElement).textLength > MAX_SEARCHED_LENGTH ? "" : box.value;
  const walker = document.createTreeWalker(box, NodeFilter.SHOW_TEXT);
  for (let length = 0, node; (node = walker.nextNode());) {
    if ((length += (node as Text).length) > MAX_SEARCHED_LENGTH) return "";
  }
  return box.textContent;
}

/** The text of a paste or drop into a code editor, which draws only a part of it. */
export function transferredText(event: Event, box: HTMLElement): string {
  const data = box.matches(CODE_EDITOR)
    ? ((event as ClipboardEvent).clipboardData ?? (event as DragEvent).dataTransfer)
    : undefined;
  return data?.getData("text/plain") ?? "";
}
