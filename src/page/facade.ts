import { listen } from "./channel";
import { mendFormData } from "./form-data";
import { maskType } from "./mask-type";
import { maskValue } from "./mask-value";
import { MaskedField } from "./masked-field";
import type { Undo } from "./patch";
import type { FacadeRequest } from "./protocol";
import { wrapCloning, wrapSelectors } from "./wrap-dom";

/** On each of these the facade checks that the content script is still there. */
const SIGNS_OF_USE = ["focusin", "pointerover", "pointerdown", "pagehide"];
// Chromium leaves an orphaned script running, and that notices by itself, so there a key need not pay for a check.
if (import.meta.env.MODE === "firefox") SIGNS_OF_USE.push("keydown");

const fields = new Map<number, MaskedField>();
/** The patches beyond single fields. They stand only while a field is masked. */
let pageUndos: Undo[] = [];
const watchedRoots = new Set<Node>();

function onFormData(event: Event): void {
  const form = event.target as HTMLFormElement;
  if (!event.isTrusted) return;
  const inputs = [...fields.values()].map(({ input }) => input).filter((input) => input.form === form);
  mendFormData((event as FormDataEvent).formData, form, inputs);
}

function restoreIfAlone(): void {
  for (const field of fields.values()) if (field.ask({ name: "ping" })) return;
}

function mendCopy(original: HTMLInputElement, copy: HTMLInputElement): void {
  for (const field of fields.values()) if (field.input === original) field.makeNative(copy);
}

function patchPageFor(input: HTMLInputElement): void {
  if (pageUndos.length === 0) {
    pageUndos = [
      ...wrapSelectors(),
      ...wrapCloning(mendCopy),
      ...SIGNS_OF_USE.map((type) => listen(window, type, restoreIfAlone)),
    ];
  }
  // `formdata` does not leave its shadow root.
  const root = input.getRootNode();
  if (watchedRoots.has(root)) return;
  watchedRoots.add(root);
  pageUndos.push(listen(root === document ? window : root, "formdata", onFormData));
}

function forget({ id }: MaskedField): void {
  fields.delete(id);
  if (fields.size > 0) return;
  for (const undo of pageUndos.splice(0)) undo();
  watchedRoots.clear();
}

function mask(id: number, input: HTMLInputElement): boolean {
  const field = new MaskedField(id, input, forget);
  fields.set(id, field);
  try {
    maskValue(field);
    maskType(field);
    patchPageFor(input);
  } catch {
    // The page has frozen something that the masks need, so the field stays native.
    field.unmask();
  }
  return field.isMasked;
}

/** Carries out a request from the content script. */
export function serve(body: object, event: Event): boolean | undefined {
  const message = body as FacadeRequest;
  const field = fields.get(message.id);
  if (message.name === "mask") {
    // Not `instanceof`: a field can have been made in another frame.
    const [input] = event.composedPath() as HTMLInputElement[];
    return !field && input?.localName === "input" && mask(message.id, input);
  }
  if (message.name === "unmask") field?.unmask();
  else if (message.name === "remember" && field) field.remnant = message.remnant;
  return undefined;
}

export function restoreAll(): void {
  for (const field of fields.values()) field.restore();
}
