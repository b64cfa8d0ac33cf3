import { Map } from "../../platform/built-ins";
import { listen } from "../../platform/channel";
import { HTMLInputElement } from "../../platform/dom-classes";
import { descriptorOf, patch, patchAll, type Undo } from "../../platform/patch";

// While a widget shows our draft, its scripts read and write their own text, and cannot move the caret.

export interface DraftRequest {
  name: "beginDraft" | "textUnderDraft" | "endDraft";
  draftId: number;
}

interface Covered {
  /** What the field would show with no draft. */
  text: string;
  undo: Undo;
}

const covered = new Map<number, Covered>();

function end(id: number): void {
  covered.get(id)?.undo();
  covered.delete(id);
}

function begin(id: number, input: HTMLInputElement): void {
  const native = descriptorOf(HTMLInputElement.prototype, "value")!;
  // React and some masks have an accessor of their own on the element.
  const own = descriptorOf(input, "value")!;
  const shown = (): string => native.get!.call(input) as string;
  let { value } = input;

  function set(written: string): void {
    if (written === value) return;
    const [draft, { selectionStart, selectionEnd }] = [shown(), input];
    own.set!.call(input, written);
    value = own.get!.call(input) as string;
    state.text = shown();
    native.set!.call(input, draft);
    HTMLInputElement.prototype.setSelectionRange.call(input, selectionStart, selectionEnd);
  }

  const undo = patchAll([
    () => patch(input, "value", { get: () => value, set }),
    ...["select", "setSelectionRange"].map((name) => () => patch(input, name, { value() {}, writable: true })),
    // The content script keeps each edit of a draft from the field. One that arrives shows that the script is gone.
    () => listen(input, "input", ({ isTrusted }) => isTrusted && end(id)),
  ]);
  const state: Covered = { text: shown(), undo: undo ?? (() => {}) };
  covered.set(id, state);
}

/** Answers with the page's own text. */
export function serveDraft({ name, draftId: id }: DraftRequest, request: Event): string | undefined {
  const text = covered.get(id)?.text;
  if (name !== "textUnderDraft") end(id);
  const [field] = request.composedPath();
  if (name === "beginDraft" && field instanceof HTMLInputElement) begin(id, field);
  return text;
}

export function endDrafts(): void {
  covered.forEach((_, id) => end(id));
}
