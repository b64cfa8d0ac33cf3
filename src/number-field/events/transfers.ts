import { MAX_TEXT_LENGTH } from "../../engine/limits";
import { type Pasted, pastedIn } from "../../fields/clipboard/pasted";
import { plainText } from "../edit/display";
import type { Field } from "../element/field";
import { isValue } from "../../engine/value";
import { afterPage } from "./after-page";
import { aroundSelection, refuseOverflow, takeTyping } from "./typing";

export function isTransfer({ inputType }: InputEvent): boolean {
  return /^insertFrom(?:Drop|Paste)/.test(inputType);
}

function isPlain(field: Field, text: string): boolean {
  return isValue(text) && plainText(text, field) === text;
}

/** `before` is what stood before the selection. */
export type Transfer = Pasted & { before: string };

/** Handles `paste` and `drop`, before the page's own handler can strip the text. */
export function beginTransfer(field: Field, event: Event): Transfer {
  const pasted = pastedIn(event);
  const around = aroundSelection(field.input);
  if (event.type === "paste" && pasted.text.length <= MAX_TEXT_LENGTH) {
    field.eventsUnderWay.begin("paste", event);
    field.apply({ name: "pasteBegan", ...around, inserted: pasted.text });
  }
  return { ...pasted, before: around.before };
}

/** Handles the `beforeinput` of a paste or drop. A drop, and a paste that is plain already, are left to the browser. */
export function interceptTransfer(field: Field, event: InputEvent, { text: inserted, isShortened }: Pasted): void {
  afterPage(field, event, () => {
    // If the page stopped the event and we run after it, the browser has acted already.
    if (!field.isMutable || event.eventPhase === Event.NONE || refuseOverflow(field, inserted, event)) return;
    const { before, after } = aroundSelection(field.input);
    if (event.inputType === "insertFromDrop") return;
    if (event.data === inserted && isPlain(field, before + inserted + after)) return;
    event.preventDefault();
    if (inserted !== "") field.apply({ name: "pasted", before, inserted, after, isInField: false, isShortened });
  });
}

/** Commits text that the browser itself has dropped or pasted. */
export function takeTransfer(field: Field, event: InputEvent, pasted: Transfer): void {
  const { value: text } = field.input;
  const { losesDetail, isShortened } = pasted;
  if (!losesDetail && isPlain(field, text)) {
    takeTyping(field, event);
    return field.apply({ name: "committed" });
  }
  event.stopImmediatePropagation();
  field.effects.wasEdited = true;
  // What was dropped is left selected, and what was pasted is before the caret.
  const around = aroundSelection(field.input);
  const { after } = around;
  const isPasteWithDetail = losesDetail && event.inputType !== "insertFromDrop";
  const before = isPasteWithDetail ? pasted.before : around.before;
  const inserted = losesDetail ? pasted.text : text.slice(before.length, text.length - after.length);
  field.apply({ name: "pasted", before, inserted, after, isInField: true, isShortened });
}
