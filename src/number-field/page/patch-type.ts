import { attributesOf } from "./patch-markup";
import { type PatchedField, PARKED_ATTRIBUTES } from "./patched-field";
import { descriptorOf, patch, wrapMethod } from "../../platform/patch";
import { LIMITING_ATTRIBUTES } from "../protocol";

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
const ATTRIBUTE_READS = ["getAttribute", "getAttributeNode", "hasAttribute"];
const ATTRIBUTE_WRITES = ["setAttribute", "removeAttribute", "toggleAttribute"];

/** Makes the type, the attributes and the lack of a selection answer as a number field's do. */
export function patchType(field: PatchedField): void {
  const { input, undos } = field;
  const holder = (): HTMLInputElement => (field.isPatched ? field.twin : input);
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
          field.park();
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
  for (const name of [...ATTRIBUTE_READS, ...ATTRIBUTE_WRITES]) {
    const isWrite = ATTRIBUTE_WRITES.includes(name);
    undos.push(
      wrapMethod(input, name, (original) => (...args) => {
        const attribute = String(args[0]).toLowerCase();
        const isParked = PARKED_ATTRIBUTES.includes(attribute);
        if (isWrite && attribute === "type") retype(args[1]);
        const result = original.apply(isParked || attribute === "type" ? holder() : input, args);
        if (isWrite && isParked) field.park();
        if (isWrite && LIMITING_ATTRIBUTES.includes(attribute)) field.ask({ name: "ping" });
        return result;
      }),
    );
  }
  let attributes: NamedNodeMap | undefined;
  undos.push(patch(input, "attributes", { get: (): NamedNodeMap => (attributes ??= attributesOf(field)) }));
}
