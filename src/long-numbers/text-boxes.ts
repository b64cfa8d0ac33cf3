import { exclusionOf } from "../platform/exclusion";
import { isSecret, labelsOf, namesOf } from "../platform/secrets";

/** Monaco, Ace and CodeMirror 5 and 6. They take keys in a hidden element, and draw only the lines that are in view. */
export const CODE_EDITOR = ".monaco-editor, .ace_editor, .CodeMirror, .cm-editor";

/** The longest text that is searched. */
export const MAX_TEXT_LENGTH = 2 ** 20;

const CARD = /\b(?:card ?n(?:o|r|um\w*)|(?:credit|debit) ?card|cc|iban)\b/i;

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
  return !exclusionOf(box) && !isSecret(box) && !CARD.test(`${namesOf(box)},${labelsOf(box)}`);
}

export function transferredText(event: Event): string {
  return ((event as ClipboardEvent).clipboardData ?? (event as DragEvent).dataTransfer)?.getData("text/plain") ?? "";
}
