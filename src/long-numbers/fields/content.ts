import { hasValue } from "../../fields/kind";
import { MAX_SEARCHED_LENGTH } from "../scan/scanner";

/** The box's text, or "" where it is past the limit. A text of that size is slow even to fetch. */
export function contentOf(box: HTMLElement): string {
  if (hasValue(box)) return (box as HTMLTextAreaElement).textLength > MAX_SEARCHED_LENGTH ? "" : box.value;
  const walker = document.createTreeWalker(box, NodeFilter.SHOW_TEXT);
  for (let length = 0, node; (node = walker.nextNode());) {
    if ((length += (node as Text).length) > MAX_SEARCHED_LENGTH) return "";
  }
  return box.textContent;
}
