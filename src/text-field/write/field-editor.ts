import { request } from "../../platform/channel";
import { TO_PAGE } from "../../platform/protocol";

const TRAVELS = { bubbles: true, cancelable: true, composed: true };

/** Older scripts read the key's place at `keydown` and `keyup`, and its character at `keypress`. */
const KEY_CODES: Record<string, number> = {
  "-": 189,
  ".": 190,
  ",": 188,
  "=": 187,
  "+": 187,
  Backspace: 8,
  Unidentified: 0,
};

/** Frameworks render in a microtask, and their effects may take a few more. */
const MICROTASKS_OF_RENDER = 30;

export async function letPageRender(): Promise<void> {
  for (let count = 0; count < MICROTASKS_OF_RENDER; count++) await Promise.resolve();
}

/** Returns false where the page has cancelled it. */
function sendKey(input: HTMLInputElement, type: string, key: string): boolean {
  const charCode = type === "keypress" ? key.charCodeAt(0) : 0;
  const keyCode = charCode || (KEY_CODES[key] ?? (/\w/.test(key) ? key.toUpperCase().charCodeAt(0) : 0));
  return input.dispatchEvent(new KeyboardEvent(type, { key, keyCode, charCode, which: keyCode, ...TRAVELS }));
}

function insert(input: HTMLInputElement, data: string, type: string): void {
  const init = { inputType: data ? type : "deleteContentBackward", data: data || null, ...TRAVELS };
  // `execCommand` fires no `beforeinput`, on which many widgets do their work.
  if (!input.dispatchEvent(new InputEvent("beforeinput", init))) return;
  // It also writes wherever the focus is.
  if (input.matches(":focus") && document.execCommand(data ? "insertText" : "delete", false, data)) return;
  input.setRangeText(data, input.selectionStart!, input.selectionEnd!, "end");
  input.dispatchEvent(new InputEvent("input", { ...init, cancelable: false }));
}

/** Does to a field what a user would. Some of its events are trusted, so `isEditing` tells them from the user's. */
export class FieldEditor {
  #field?: HTMLInputElement;

  isEditing(target: unknown): boolean {
    return this.#field !== undefined && this.#field === target;
  }

  focus(input: HTMLInputElement): void {
    this.#run(input, () => input.focus());
  }

  select(input: HTMLInputElement): void {
    // In Chromium `select()` takes the focus.
    this.#run(input, () => input.setSelectionRange(0, input.value.length));
  }

  /** Moves the focus to `next`, or else to the page. */
  leave(input: HTMLInputElement, next?: HTMLElement | null): void {
    this.#run(input, () => {
      next?.focus({ preventScroll: true });
      input.blur();
    });
  }

  /** Gives the page the events of a blur that was kept from it. Some widgets take the focus back as they are written to. */
  sendBlur(input: HTMLInputElement, relatedTarget: EventTarget | null): void {
    this.#run(input, () => {
      input.dispatchEvent(new Event("change", { bubbles: true }));
      if (input.matches(":focus")) return this.leave(input, relatedTarget as HTMLElement | null);
      input.dispatchEvent(new FocusEvent("blur", { relatedTarget, composed: true }));
      input.dispatchEvent(new FocusEvent("focusout", { relatedTarget, composed: true, bubbles: true }));
    });
  }

  /** Replaces the selection as a paste would, so that a widget's own state follows. */
  paste(input: HTMLInputElement, text: string): void {
    if (text === "") return this.#erase(input);
    this.#run(input, () => {
      // Some widgets note the selection on `keydown`, and some pages read their field only on `keyup`.
      sendKey(input, "keydown", "Unidentified");
      const isCancelled = request(TO_PAGE, { name: "paste", text }, input) === true;
      // A browser pastes each line break as a space.
      if (!isCancelled) insert(input, text.replace(/[\r\n]+$/, "").replace(/\r\n?|\n/g, " "), "insertFromPaste");
      sendKey(input, "keyup", "Unidentified");
    });
  }

  /** Replaces the whole text of a field that has the focus, with no `paste` event for the page to cancel. */
  replace(input: HTMLInputElement, text: string): void {
    this.#run(input, () => {
      sendKey(input, "keydown", "Unidentified");
      input.select();
      insert(input, text, "insertText");
      sendKey(input, "keyup", "Unidentified");
    });
  }

  async type(input: HTMLInputElement, keys: string): Promise<void> {
    for (const key of keys) {
      this.#run(input, () => {
        if (sendKey(input, "keydown", key) && sendKey(input, "keypress", key)) insert(input, key, "insertText");
        sendKey(input, "keyup", key);
      });
      await letPageRender();
    }
  }

  /** Some widgets learn of a deletion only from its key. */
  #erase(input: HTMLInputElement): void {
    this.#run(input, () => {
      if (sendKey(input, "keydown", "Backspace")) insert(input, "", "");
      sendKey(input, "keyup", "Backspace");
    });
  }

  #run(input: HTMLInputElement, act: () => void): void {
    const outer = this.#field;
    this.#field = input;
    try {
      act();
    } finally {
      this.#field = outer;
    }
  }
}
