import { Proxy, Reflect } from "../../platform/built-ins";
import { descriptorOf, type Method, patch, type Undo } from "../../platform/patch";
import { type PatchedField, patchedFields } from "./patched-field";

// All fields get the same functions, which find their field by `this`. Making them for each would slow a large grid.

/** Patches one property of an element. */
export type FieldPatch = (input: HTMLInputElement) => Undo;

/** The getter and the setter that a patch replaces. */
export interface Accessor {
  get(this: unknown): unknown;
  set(this: unknown, value: unknown): void;
}

/** A patch that could not be taken off stays on a native field, and must pass its calls through. */
function patchedFieldOf(target: unknown): PatchedField | undefined {
  const field = patchedFields.get(target);
  return field?.isPatched ? field : undefined;
}

/** The patch is a Proxy, so that it keeps the method's name and length, and prints as native code. */
export function fieldMethod(
  name: string,
  call: (field: PatchedField, original: Method<unknown>, args: unknown[]) => unknown,
): FieldPatch {
  let last: { original: unknown; proxy: unknown } | undefined;
  function apply(original: Method<unknown>, target: unknown, args: unknown[]): unknown {
    const field = patchedFieldOf(target);
    return field ? call(field, original, args) : Reflect.apply(original, target, args);
  }
  return (input) => {
    const original = Reflect.get(input, name) as Method<unknown>;
    if (last?.original !== original) last = { original, proxy: new Proxy(original, { apply }) };
    return patch(input, name, { value: last.proxy, writable: true });
  };
}

/** Where `get` gives undefined, the original getter answers. */
export function fieldProperty(
  name: string,
  get: (field: PatchedField, original: Accessor) => unknown,
  set?: (field: PatchedField, original: Accessor, value: unknown) => void,
): FieldPatch {
  let last: { original: Accessor; descriptor: PropertyDescriptor } | undefined;
  function describe(original: Accessor): PropertyDescriptor {
    function getter(this: unknown): unknown {
      const field = patchedFieldOf(this);
      const value = field && get(field, original);
      return value === undefined ? original.get.call(this) : value;
    }
    function setter(this: unknown, value: unknown): void {
      const field = patchedFieldOf(this);
      if (field) set?.(field, original, value);
      else original.set.call(this, value);
    }
    return set ? { get: getter, set: setter } : { get: getter };
  }
  return (input) => {
    const original = descriptorOf(input, name) as Accessor;
    if (last?.original.get !== original.get || last.original.set !== original.set) {
      last = { original, descriptor: describe(original) };
    }
    return patch(input, name, last.descriptor);
  };
}
