import { STOP_MS } from "../../fields/pause";
import type { UserAction } from "../../fields/user-action";
import type { Action } from "../edit/actions";
import type { Field } from "../element/field";
import { MAX_TEXT_LENGTH } from "../../engine/limits";
import { isBeforeNumber, isLetter } from "../../engine/typing";
import { isValue } from "../../engine/value";
import { afterPage } from "./after-page";

export function aroundSelection({
  value,
  selectionStart,
  selectionEnd,
}: HTMLInputElement): Record<"before" | "after", string> {
  return { before: value.slice(0, selectionStart ?? 0), after: value.slice(selectionEnd ?? 0) };
}

/** Refuses the event where `inserted` in place of the selection would pass the limit, and tells whether it did. */
export function refuseOverflow(field: Field, inserted: string, event: Event): boolean {
  if (field.edit.text.length + inserted.length <= MAX_TEXT_LENGTH) return false;
  const { before, after } = aroundSelection(field.input);
  if (before.length + inserted.length + after.length <= MAX_TEXT_LENGTH) return false;
  event.preventDefault();
  field.apply({ name: "refused", refusal: { limit: { cause: "tooLong" } } });
  return true;
}

function replaceKey(field: Field, event: InputEvent, inserted: string): void {
  afterPage(field, event, () => {
    // If the page stopped the event and we run after it, the browser has typed the key already.
    if (!field.isMutable || event.eventPhase === Event.NONE) return;
    event.preventDefault();
    field.apply({ name: "keyReplaced", ...aroundSelection(field.input), inserted });
  });
}

/** Follows the keys that type, from their `keydown` to their text. */
export class TypedKeys {
  /** The last key, until it has changed the text. */
  #key?: { field: Field; event: KeyboardEvent; text: string };
  /** The letters that were typed before the number. They do not show until another key follows. */
  #letters?: { field: Field; text: string; at: number };
  #lastKeyAt = 0;

  /** Call it for each event, before it is handled. */
  follow(event: Event, action: UserAction | undefined, field: Field | undefined): void {
    if (action === "changed") return void (this.#key = undefined);
    if (!action && event.type !== "change" && event.type !== "blur") return;
    this.reportIfCancelled();
    if (action === "typed" && field) this.#endStaleEntry(field, event.timeStamp);
    if (action === "typed") this.#key = field && { field, event: event as KeyboardEvent, text: field.edit.text };
    else if (action !== "composed") this.#letters = undefined;
  }

  /** Handles the `beforeinput` of typed text. */
  intercept(field: Field, event: InputEvent): void {
    const { data } = event;
    if (event.inputType !== "insertText" || data === null) return;
    const last = this.#letters;
    const letters = last?.field === field && event.timeStamp - last.at < STOP_MS ? last.text : "";
    this.#letters = undefined;
    if (refuseOverflow(field, data, event)) return void (this.#key = undefined);
    const isHexDigit = field.rule.format === "hex" && /^[a-f]$/i.test(data);
    if (isLetter(data) && !isHexDigit && isBeforeNumber(aroundSelection(field.input).before)) {
      event.preventDefault();
      this.#key = undefined;
      this.#letters = { field, text: letters + data, at: event.timeStamp };
      return field.apply({ name: "refused", refusal: { letters: letters + data } });
    }
    // `beforeinput` does not name its key.
    const key = this.#key?.event;
    const typed = data === key?.key && key.code === "NumpadDecimal" ? field.rule.decimalSeparator : data;
    if (letters + typed !== data) replaceKey(field, event, letters + typed);
  }

  /** A user who has stopped at the page's correction has seen it, and types on from there. */
  #endStaleEntry(field: Field, now: number): void {
    const hasStopped = now - this.#lastKeyAt > STOP_MS;
    this.#lastKeyAt = now;
    if (!hasStopped || !field.edit.entry?.correction) return;
    field.guard(() => field.changedEntry() ?? field.apply({ name: "entryEnded" }));
  }

  /** No event says that the page has cancelled a key. It shows when the next one finds the text as it was. */
  reportIfCancelled(): void {
    if (!this.#key) return;
    const { field, event, text } = this.#key;
    this.#key = undefined;
    // On a Mac, the repeats of a key that is held down may type nothing.
    if (!field.isMutable || event.repeat) return;
    // A page may also use a key for a change of its own, as where `+` steps.
    const action: Action =
      field.edit.text === text
        ? { name: "keyCancelled", ...aroundSelection(field.input), inserted: event.key }
        : { name: "entryEnded" };
    field.guard(() => field.apply(action));
  }
}

/** Handles the `input` of any edit that the browser made. */
export function takeTyping(field: Field, event: InputEvent): void {
  const { input, effects } = field;
  effects.interceptInput(event);
  if (effects.isEntering) return;
  const text = input.value;
  const isSuggestion =
    /^(?:insertReplacementText)?$/.test(event.inputType ?? "") && isValue(text) && input.list !== null;
  field.apply(
    {
      name: "typed",
      text,
      kind: event.inputType ?? "",
      inserted: event.data ?? "",
      caret: input.selectionEnd ?? 0,
      isComposing: event.isComposing,
      isSuggestion,
      duringPaste: field.eventsUnderWay.isUnderWay("paste"),
    },
    event,
  );
}
