import { request } from "../platform/channel";
import { TO_PAGE } from "../platform/protocol";

/** Does to a field what a user would. The events that come of it are trusted, so `isBusy` tells them from the user's. */
export class FieldEditor {
  #isBusy = false;

  get isBusy(): boolean {
    return this.#isBusy;
  }

  focus(input: HTMLInputElement): void {
    this.#run(() => input.focus());
  }

  select(input: HTMLInputElement): void {
    if (input.matches(":focus")) this.#run(() => input.select());
  }

  leave(input: HTMLInputElement): void {
    this.#run(() => input.blur());
  }

  /** Replaces the text as a paste would, so that a widget's own state follows. */
  enter(input: HTMLInputElement, text: string): void {
    // `execCommand` writes wherever the focus is.
    if (!input.matches(":focus:read-write")) return;
    this.#run(() => {
      input.select();
      const isPrevented = text !== "" && request(TO_PAGE, { name: "paste", text }, input) === true;
      if (!isPrevented && input.matches(":focus")) document.execCommand(text ? "insertText" : "delete", false, text);
    });
  }

  #run(act: () => void): void {
    this.#isBusy = true;
    try {
      act();
    } finally {
      this.#isBusy = false;
    }
  }
}
