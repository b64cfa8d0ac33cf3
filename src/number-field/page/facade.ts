import { IS_FIREFOX } from "../../platform/environment";
import { listen } from "../../platform/channel";
import { repairFormData } from "./form-data";
import { wrapSerialising } from "./patch-markup";
import { patchType } from "./patch-type";
import { patchValue, wrapValueSetter } from "./patch-value";
import { PatchedField, patchedFields } from "./patched-field";
import type { Undo } from "../../platform/patch";
import type { FacadeRequest } from "../protocol";
import { wrapCloning, wrapSelectors } from "./patch-dom";
import { fieldsOf, wrapValidation } from "./patch-forms";

/** On each of these the facade checks that the content script is still there. */
const SIGNS_OF_USE = ["focusin", "pointerover", "pointerdown", "pagehide"];
// Chromium leaves an orphaned script running, and that notices by itself, so there a key need not pay for a check.
if (IS_FIREFOX) SIGNS_OF_USE.push("keydown");

const fields = new Map<number, PatchedField>();
/** The patches beyond single fields. They stand only while a field is masked. */
let pageUndos: Undo[] = [];
const repairedEvents = new WeakSet<Event>();

function onFormData(event: Event): void {
  const form = event.target as HTMLFormElement;
  if (!event.isTrusted || repairedEvents.has(event)) return;
  repairedEvents.add(event);
  repairFormData((event as FormDataEvent).formData, form, fieldsOf(form));
}

function restoreIfAlone(): void {
  for (const field of fields.values()) if (field.ask({ name: "ping" })) return;
}

function patchPageFor(input: HTMLInputElement): void {
  if (pageUndos.length === 0) {
    pageUndos = [
      ...wrapSelectors(),
      ...wrapCloning(),
      ...wrapSerialising(),
      ...wrapValidation(),
      wrapValueSetter(),
      ...SIGNS_OF_USE.map((type) => listen(window, type, restoreIfAlone)),
    ];
  }
  // `formdata` does not leave its shadow root, nor a form that has been removed.
  // The listener has no undo, which would keep such a form alive. With no masked field it does nothing.
  for (const root of [input.getRootNode(), input.form]) {
    if (root) listen(root === document ? window : root, "formdata", onFormData);
  }
}

function forget({ id, input }: PatchedField): void {
  fields.delete(id);
  patchedFields.delete(input);
  if (fields.size > 0) return;
  for (const undo of pageUndos.splice(0)) undo();
}

function patch(id: number, input: HTMLInputElement): boolean {
  const field = new PatchedField(id, input, forget);
  fields.set(id, field);
  patchedFields.set(input, field);
  try {
    patchValue(field);
    patchType(field);
    patchPageFor(input);
  } catch {
    // The page has frozen something that the masks need, so the field stays native.
    field.unpatch();
  }
  return field.isPatched;
}

/** Carries out a request from the content script. */
export function serveField(message: FacadeRequest, event: Event): boolean | undefined {
  const field = fields.get(message.id);
  if (message.name === "patch") {
    // Not `instanceof`: a field can have been made in another frame.
    const [input] = event.composedPath() as HTMLInputElement[];
    return !field && input?.localName === "input" && patch(message.id, input);
  }
  if (message.name === "unpatch") field?.unpatch();
  else if (message.name === "remember" && field) field.restoreState = message.restoreState;
  return undefined;
}

export function restoreFields(): void {
  for (const field of fields.values()) field.restore();
}
