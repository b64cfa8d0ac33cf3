import { Object, parseFloat, Reflect, String } from "../../platform/built-ins";
import { HTMLInputElement, ValidityState } from "../../platform/dom-classes";
import { fieldMethod, type FieldPatch, fieldProperty } from "./field-patches";
import { type PatchedField, patchedFields, realText, setRealText } from "./patched-field";
import { descriptorOf, patch, type Undo, wrapAccessor } from "../../platform/patch";

const textOf = (value: unknown): string => `${(value === null ? "" : value) as string}`;

/** Testing tools and password managers write through the prototype, so that React's own setter misses it. */
export function wrapValueSetter(): Undo {
  return wrapAccessor(
    HTMLInputElement.prototype,
    "value",
    "set",
    (original) =>
      function (value) {
        const field = patchedFields.get(this);
        const isTaken = field && !field.isInPageSetter && field.write(textOf(value));
        if (!isTaken) original.call(this, value);
      },
  );
}

/** React tracks writes with its own `value` setter. That setter must run, but must not change the text or the caret. */
function throughPageSetter(field: PatchedField, setter: (value: unknown) => void, value: unknown): string {
  const { input } = field;
  const real = (name: string): unknown => descriptorOf(HTMLInputElement.prototype, name)?.get?.call(input);
  const text = realText(input);
  const selection = [real("selectionStart"), real("selectionEnd"), real("selectionDirection")];
  field.isInPageSetter = true;
  try {
    setter.call(input, value);
  } finally {
    field.isInPageSetter = false;
  }
  const written = realText(input);
  if (written !== text) {
    setRealText(input, text);
    Reflect.apply(HTMLInputElement.prototype.setSelectionRange, input, selection);
  }
  return written;
}

/** Each field has its own, since React gives each its own setter. */
export function patchValue(field: PatchedField): Undo {
  const { input } = field;
  const pageSetter = Object.getOwnPropertyDescriptor(input, "value")?.set;
  const below = descriptorOf(input, "value");
  return patch(input, "value", {
    get: (): unknown => field.ask({ name: "value" }) ?? below?.get?.call(input),
    set(value: unknown): void {
      const text = pageSetter && field.isPatched ? throughPageSetter(field, pageSetter, value) : textOf(value);
      if (!field.write(text)) below?.set?.call(input, value);
    },
  });
}

function stepMethod(name: "stepUp" | "stepDown", direction: number): FieldPatch {
  return fieldMethod(name, (field, original, [count = 1]) => {
    field.twin.step = field.input.step;
    // The twin throws where step="any".
    field.twin[name](0);
    if (field.ask({ name: "step", count: ((count as number) | 0) * direction }) === undefined) {
      original.call(field.input, count);
    }
  });
}

function validityFor(field: PatchedField, real: ValidityState): ValidityState {
  const validity = Object.create(ValidityState.prototype) as ValidityState;
  for (const flag in real) {
    const get = (): boolean =>
      (field.ask({ name: "validity" }) as string | undefined)?.split(" ").includes(flag) ?? real[flag as "valid"];
    Object.defineProperty(validity, flag, { get, enumerable: true });
  }
  return validity;
}

/** The patches that make the number, its steps and its validity answer as a number field's do. */
export const NUMBER_PATCHES: FieldPatch[] = [
  fieldProperty(
    "valueAsNumber",
    (field) => parseFloat((field.ask({ name: "valueAsNumber" }) as string | undefined) ?? realText(field.input)),
    (field, _, number) => {
      const { twin } = field;
      twin.valueAsNumber = number as number;
      if (!field.write(twin.value || "NaN")) setRealText(field.input, twin.value);
    },
  ),
  stepMethod("stepUp", 1),
  stepMethod("stepDown", -1),
  fieldProperty(
    "validity",
    (field, { get }) => (field.validity ??= validityFor(field, get.call(field.input) as ValidityState)),
  ),
  fieldProperty("validationMessage", (field) => field.ask({ name: "validationMessage" })),
  fieldMethod("setCustomValidity", (field, original, [message]) => {
    if (field.ask({ name: "setCustomValidity", text: String(message) }) === undefined) {
      original.call(field.input, message);
    }
  }),
];
