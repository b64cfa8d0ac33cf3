import { isSameNumber } from "../../engine/exact";
import { isNumberField } from "../../fields/kind";
import { STOP_MS } from "../../fields/pause";
import { maySave, type UserAction } from "../../fields/user-action";
import { focusedElement, inputsIn } from "../../platform/dom";
import { guarded } from "../../platform/faults";
import { type Edit, hasUnreadableText, isPending, isTyping } from "../edit/state";
import type { Field } from "./field";

/** An edit whose element the page may be removing. */
interface Interrupted {
  field: Field;
  edit: Edit;
  caret: number;
  at: number;
}

const isUnderWay = (edit: Edit): boolean => isTyping(edit) || hasUnreadableText(edit);

function isSuccessor(input: HTMLInputElement, { id, name }: HTMLInputElement): boolean {
  return (id !== "" && input.id === id) || (name !== "" && input.name === name);
}

/** Moves an edit into the field that the page draws in place of the one with the focus, as htmx and React do after a save. */
export class Redraws {
  readonly #fieldFor: (input: HTMLInputElement) => Field | undefined;
  #interrupted?: Interrupted;
  /** The field that an edit was moved to, until the user does something. */
  #movedTo?: Field;
  #isEditOver = false;
  /** What the page read while keys were kept from it. Its answer to such a value may come after later keys. */
  readonly #earlierValues = new Set<string>();

  constructor(fieldFor: (input: HTMLInputElement) => Field | undefined) {
    this.#fieldFor = fieldFor;
  }

  noteUpdate({ edit }: Field): void {
    // A field that goes back to its value from before the edit has been reset.
    if (isPending(edit) && edit.value !== edit.valueBefore && edit.value !== "") this.#earlierValues.add(edit.value);
  }

  /** Call it before a field's edit is ended. Chromium fires `change` and `blur` as it removes a field, and Firefox fires nothing. */
  noteEnd(field: Field): void {
    const { edit, input } = field;
    if (this.#isEditOver || this.#interrupted?.field === field || !edit.isPlain || !isUnderWay(edit)) return;
    this.#interrupted = { field, edit, caret: input.selectionEnd ?? edit.text.length, at: performance.now() };
    // The script that removes the field may also add the new one, and give it the focus.
    queueMicrotask(() => guarded("follow a redrawn field", () => this.resume()));
  }

  /** A key with the focus gone would leave a gap in the text. After one that may save, cancel or move on, a new field is meant. */
  noteAction(action: UserAction | undefined, isClickInField: boolean): void {
    if (!action) return;
    this.#interrupted = this.#movedTo = undefined;
    this.#isEditOver = !isClickInField && (maySave(action) || action === "stepped");
    if (this.#isEditOver) this.#earlierValues.clear();
  }

  /** Runs `leave` for a `blur`. If each removal committed the text, a page that redraws at each `input` would never stop. */
  onBlur(field: Field, leave: () => void): void {
    this.noteEnd(field);
    if (field !== this.#movedTo) leave();
    else queueMicrotask(() => field.input.isConnected && field.guard(leave));
  }

  /** Moves the edit, if its field is gone and the new one is there. */
  resume(): void {
    if (!this.#interrupted) return;
    const { field: old, edit, caret, at } = this.#interrupted;
    if (old.input.isConnected || performance.now() - at > STOP_MS) return void (this.#interrupted = undefined);
    const input = this.#successorOf(old.input, edit);
    const field = input && this.#fieldFor(input);
    if (!field) return;
    this.#interrupted = undefined;
    // The commit that Chromium's `blur` caused has given the page one more value, and its answer is yet to come.
    if (isPending(edit)) this.#earlierValues.add(old.edit.value);
    const { value } = field.edit;
    const holds = (each: string): boolean => each === value || isSameNumber(each, value);
    if (field.edit.phase.name !== "page" || ![edit.value, ...this.#earlierValues].some(holds)) return;
    field.input.focus();
    this.#movedTo = field;
    field.guard(() => field.apply({ name: "redrawn", before: edit, caret }));
  }

  #successorOf(old: HTMLInputElement, edit: Edit): HTMLInputElement | undefined {
    const focused = focusedElement();
    if (focused && focused !== document.body) {
      return isNumberField(focused) && isSuccessor(focused, old) ? focused : undefined;
    }
    // The page has a plain number already, and has chosen to drop the focus.
    if (edit.phase.name === "typing") return undefined;
    const [only, other] = inputsIn(document).filter((input) => isNumberField(input) && isSuccessor(input, old));
    return other ? undefined : only;
  }
}
