import { Reflect, String } from "../../platform/built-ins";
import { Element } from "../../platform/dom-classes";
import { attributesOf } from "./patch-markup";
import { type PatchedField, TEXT_ONLY_ATTRIBUTES } from "./patched-field";
import { descriptorOf, type Patch, patch, type Undo, wrapMethod } from "../../platform/patch";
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

/** The patches that make the type, the attributes and the lack of a selection answer as a number field's do. */
export function typePatches(field: PatchedField): Patch[] {
  const { input } = field;
  /** The element that answers. A patch that could not be taken off leaves that to the field itself. */
  const source = (): HTMLInputElement => (field.isPatched ? field.twin : input);
  /** React writes the same type on every render. Any other type ends the swap. */
  const followType = (type: unknown): void =>
    void (String(type).toLowerCase() === "number" || field.ask({ name: "release" }));

  const patchProperty = (name: string): Undo => {
    const below = descriptorOf(input, name);
    return patch(input, name, {
      get: (): unknown => below?.get?.call(source()),
      set(value: unknown): void {
        if (name === "type") followType(value);
        below?.set?.call(source(), value);
        field.disableTextAttributes();
      },
    });
  };
  const wrapSelectionMethod = (name: string): Undo =>
    wrapMethod(
      input,
      name,
      (original) =>
        (...args) =>
          original.apply(source(), args),
    );
  const wrapAttributeMethod = (name: string): Undo =>
    wrapMethod(input, name, (original) => (...args) => {
      const isWrite = ATTRIBUTE_WRITES.includes(name);
      const attribute = String(args[0]).toLowerCase();
      const isTextOnly = TEXT_ONLY_ATTRIBUTES.includes(attribute);
      if (isWrite && attribute === "type") followType(args[1]);
      const result = original.apply(isTextOnly || attribute === "type" ? source() : input, args);
      if (isWrite && isTextOnly) field.disableTextAttributes();
      if (isWrite && LIMITING_ATTRIBUTES.includes(attribute)) field.ask({ name: "ping" });
      return result;
    });
  let attributes: NamedNodeMap | undefined;
  const getAttributes = (): NamedNodeMap =>
    field.isPatched ? (attributes ??= attributesOf(field)) : Reflect.get(Element.prototype, "attributes", input);

  return [
    ...["type", ...TWIN_PROPERTIES].map((name) => () => patchProperty(name)),
    ...TWIN_METHODS.map((name) => () => wrapSelectionMethod(name)),
    ...[...ATTRIBUTE_READS, ...ATTRIBUTE_WRITES].map((name) => () => wrapAttributeMethod(name)),
    () => patch(input, "attributes", { get: getAttributes }),
  ];
}
