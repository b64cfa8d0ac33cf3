import { type MaskedField, PARKED_ATTRIBUTES } from "./masked-field";
import { descriptorOf, patch, wrapMethod } from "./patch";

const TWIN_PROPERTIES = [
  "maxLength",
  "minLength",
  "pattern",
  "dirName",
  "selectionStart",
  "selectionEnd",
  "selectionDirection",
];
const TWIN_METHODS = ["setSelectionRange", "setRangeText"];
const ATTRIBUTE_METHODS = ["getAttribute", "hasAttribute", "setAttribute", "removeAttribute"];

/** Makes the type, the parked attributes and the lack of a selection answer as a number field's do. */
export function maskType(field: MaskedField): void {
  const { input, undos } = field;
  const holder = (): HTMLInputElement => (field.isMasked ? field.twin : input);
  /** React writes the same type on every render. Any other ends the swap. */
  const retype = (type: unknown): void =>
    void (String(type).toLowerCase() === "number" || field.ask({ name: "release" }));

  for (const name of ["type", ...TWIN_PROPERTIES]) {
    const below = descriptorOf(input, name);
    undos.push(
      patch(input, name, {
        get: (): unknown => below?.get?.call(holder()),
        set(value: unknown): void {
          if (name === "type") retype(value);
          below?.set?.call(holder(), value);
        },
      }),
    );
  }
  for (const name of TWIN_METHODS) {
    undos.push(
      wrapMethod(
        input,
        name,
        (original) =>
          (...args) =>
            original.apply(holder(), args),
      ),
    );
  }
  for (const name of ATTRIBUTE_METHODS) {
    undos.push(
      wrapMethod(input, name, (original) => (...args) => {
        const attribute = String(args[0]).toLowerCase();
        if (attribute === "type" && (name === "setAttribute" || name === "removeAttribute")) retype(args[1]);
        return original.apply(attribute === "type" || PARKED_ATTRIBUTES.includes(attribute) ? holder() : input, args);
      }),
    );
  }
}
