import { Map, WeakSet } from "../../platform/built-ins";
import { IS_FIREFOX } from "../../platform/environment";
import { listen } from "../../platform/channel";
import { repairFormData } from "./form-data";
import { wrapSerialising } from "./patch-markup";
import { TYPE_PATCHES } from "./patch-type";
import { NUMBER_PATCHES, patchValue, wrapValueSetter } from "./patch-value";
import { PatchedField, patchedFields, type ValueFor } from "./patched-field";
import { type Patch, patchAll, type Undo } from "../../platform/patch";
import type { FacadeRequest } from "../protocol";
import { wrapCloning, wrapSelectors } from "./patch-dom";
import { fieldsOf, wrapValidation } from "./patch-forms";

/** On each of these the facade checks that the content script is still there. */
const SIGNS_OF_USE = ["focusin", "pointerover", "pointerdown", "pagehide"];
// Chromium leaves an orphaned script running, which notices that by itself, so keys need no check there.
if (IS_FIREFOX) SIGNS_OF_USE.push("keydown");

const fields = new Map<number, PatchedField>();
/** Takes off the patches of prototypes. They are applied only while there is something of ours to leave out of the markup. */
let unpatchPage: Undo | undefined;
let hasLayerInEditor = false;
const repairedEvents = new WeakSet<Event>();

function onFormData(event: Event): void {
  const form = event.target as HTMLFormElement;
  if (!event.isTrusted || repairedEvents.has(event)) return;
  repairedEvents.add(event);
  repairFormData((event as FormDataEvent).formData, form, fieldsOf(form));
}

function restoreIfOrphaned(): void {
  for (const field of fields.values()) if (field.ask({ name: "ping" })) return;
}

function fieldPatches(field: PatchedField): Patch[] {
  return [...[...NUMBER_PATCHES, ...TYPE_PATCHES].map((each) => () => each(field.input)), () => patchValue(field)];
}

function pagePatches(): Patch[] {
  return [
    ...wrapSelectors(),
    ...wrapCloning(),
    ...wrapSerialising(),
    ...wrapValidation(),
    wrapValueSetter,
    ...SIGNS_OF_USE.map((type) => () => listen(window, type, restoreIfOrphaned)),
  ];
}

function listenForFormData(input: HTMLInputElement): void {
  // `formdata` does not leave its shadow root, nor a form that has been removed.
  // The listener has no undo, which would keep such a form alive. With no patched field it does nothing.
  for (const root of [input.getRootNode(), input.form]) {
    if (root) listen(root === document ? window : root, "formdata", onFormData);
  }
}

function forget({ id, input }: PatchedField): void {
  fields.delete(id);
  patchedFields.delete(input);
  unpatchPageIfUnused();
}

function unpatchPageIfUnused(): void {
  if (fields.size > 0 || hasLayerInEditor) return;
  unpatchPage?.();
  unpatchPage = undefined;
}

/** An editable document saves its own markup, so that is repaired while a hint is in it, even with no swapped field. */
export function setLayerInEditor(isThere: boolean): void {
  hasLayerInEditor = isThere;
  if (isThere) unpatchPage ??= patchAll(pagePatches());
  else unpatchPageIfUnused();
}

function patch(id: number, input: HTMLInputElement, valueFor: ValueFor): boolean {
  const field = new PatchedField(id, input, valueFor, forget);
  fields.set(id, field);
  patchedFields.set(input, field);
  field.undo = patchAll(fieldPatches(field));
  if (field.undo) unpatchPage ??= patchAll(pagePatches());
  // Where the page has frozen something that must be patched, the field stays native.
  if (field.undo && unpatchPage) listenForFormData(input);
  else field.unpatch();
  return field.isPatched;
}

/** Carries out a request from the content script. */
export function serveField(message: FacadeRequest, event: Event, valueFor: ValueFor): boolean | undefined {
  const field = fields.get(message.id);
  if (message.name === "patch") {
    // Not `instanceof`: a field can have been made in another frame.
    const [input] = event.composedPath() as HTMLInputElement[];
    return !field && input?.localName === "input" && patch(message.id, input, valueFor);
  }
  if (message.name === "unpatch") field?.unpatch();
  else if (message.name === "remember" && field) field.restoreState = message.restoreState;
  return undefined;
}

export function restoreFields(): void {
  for (const field of fields.values()) field.restore();
  setLayerInEditor(false);
}
