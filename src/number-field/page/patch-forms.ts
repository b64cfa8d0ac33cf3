import { HTMLElement, HTMLFormElement, HTMLInputElement } from "../../platform/dom-classes";
import { type PatchedField, patchedFields } from "./patched-field";
import { type Method, type Patch, wrapAccessor, wrapMethod } from "../../platform/patch";

const LIMITING_PROPERTIES = ["min", "max", "step", "defaultValue", "required", "readOnly", "disabled"];
const VALIDATIONS = ["checkValidity", "reportValidity"];

/** The patched fields of a form, or a patched field by itself. */
export function fieldsOf(owner: unknown): PatchedField[] {
  const field = patchedFields.get(owner);
  if (field) return [field];
  const isForm = owner instanceof HTMLFormElement;
  return isForm ? [...patchedFields.values()].filter(({ input }) => input.form === owner) : [];
}

/** Tells the content script of a change at once. An observer would do so only after the calling script has ended. */
function thenPing(ownerOf: (target: HTMLInputElement) => unknown = (target) => target) {
  return (original: Method<object>): Method<object> =>
    function (...args) {
      const result = original.apply(this, args);
      for (const field of fieldsOf(ownerOf(this as HTMLInputElement))) field.ask({ name: "ping" });
      return result;
    };
}

function afterFlush(original: Method<object>): Method<object> {
  return function (...args) {
    for (const field of fieldsOf(this)) field.ask({ name: "flush" });
    return original.apply(this, args);
  };
}

/** Keeps validity current within a task: after a script changes a limit or resets, and before it validates. */
export function wrapValidation(): Patch[] {
  const [input, form] = [HTMLInputElement.prototype, HTMLFormElement.prototype];
  return [
    ...LIMITING_PROPERTIES.map((name) => () => wrapAccessor(input, name, "set", thenPing())),
    () => wrapMethod(form, "reset", thenPing()),
    () =>
      wrapMethod(
        HTMLElement.prototype,
        "click",
        thenPing((button) => button.type === "reset" && button.form),
      ),
    ...VALIDATIONS.map((name) => () => wrapMethod(input, name, afterFlush)),
    ...[...VALIDATIONS, "requestSubmit"].map((name) => () => wrapMethod(form, name, afterFlush)),
  ];
}
