import { exclusionOf } from "../../fields/exclusion";
import { hasValue } from "../../fields/kind";
import { isSecret } from "../../fields/secrets";
import { labelsOf, namesOf } from "../../fields/names";
import { MAX_SEARCHED_LENGTH } from "../scan/scanner";
import { CODE_EDITOR } from "../../fields/editors";

const CARD_OR_IBAN = /\b(?:card ?n(?:o|r|um\w*)|(?:credit|debit) ?card|cc|iban)\b/i;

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
