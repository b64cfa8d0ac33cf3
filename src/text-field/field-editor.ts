import { request } from "../platform/channel";
import { TO_PAGE } from "../platform/protocol";

/** Does to a field what a user would. Its events are trusted, so `isEditing` tells them from the user's. */
export class FieldEditor {
  #field?: HTMLInputElement;

  isEditing(target: unknown): boolean {
    return this.#field !== undefined && this.#field === target;
  }

  focus(input: HTMLInputElement): void {
    this.#run(input, () => input.focus());
  }

  select(input: HTMLInputElement): void {
    if (input.matches(":focus")) this.#run(input, () => input.select());
  }

  leave(input: HTMLInputElement): void {
    this.#run(input, () => input.blur());
  }

  /** Replaces the text as a paste would, so that a widget's own state follows. */
  enter(input: HTMLInputElement, text: string): void {
    // `execCommand` writes wherever the focus is.
    if (!input.matches(":focus:read-write")) return;
    this.#run(input, () => {
      input.select();
      const isPrevented = text !== "" && request(TO_PAGE, { name: "paste", text }, input) === true;
      if (!isPrevented && input.matches(":focus")) document.execCommand(text ? "insertText" : "delete", false, text);
      // Some pages read their field only on `keyup`. A screen keyboard does not name its keys either.
      input.dispatchEvent(new KeyboardEvent("keyup", { key: "Unidentified", bubbles: true, composed: true }));
    });
  }

  #run(input: HTMLInputElement, act: () => void): void {
    this.#field = input;
    try {
      act();
    } finally {
      this.#field = undefined;
    }
  }
}
