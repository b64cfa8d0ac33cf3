import { request } from "../platform/channel";
import { TO_PAGE } from "../platform/protocol";

/** True while our own edit is under way. Its events are trusted, and are not the user's. */
export let isEntering = false;

/**
 * Replaces the field's text as a paste would, so that a widget's own state follows. Does nothing unless the field
 * has the focus, since `execCommand` writes wherever that is.
 */
export function enterText(input: HTMLInputElement, text: string): void {
  if (!input.matches(":focus:read-write")) return;
  isEntering = true;
  try {
    input.select();
    const isPrevented = request(TO_PAGE, { name: "paste", text }, input) === true;
    if (!isPrevented && input.matches(":focus")) document.execCommand("insertText", false, text);
  } finally {
    isEntering = false;
  }
}
