import { String } from "../../platform/built-ins";
import { fieldMethod, type FieldPatch, fieldProperty } from "./field-patches";
import { attributesOf } from "./patch-markup";
import { type PatchedField, TEXT_ONLY_ATTRIBUTES } from "./patched-field";
import { LIMITING_ATTRIBUTES } from "../protocol";

const TWIN_PROPERTIES = [
  "maxLength",
  "minLength",
  "pattern",
  "dirName",
  "autocomplete",
  "selectionStart",
  "selectionEnd",
  "selectionDirection",
];
const TWIN_METHODS = ["setSelectionRange", "setRangeText"];
const ATTRIBUTE_READS = ["getAttribute", "getAttributeNode", "hasAttribute"];
const ATTRIBUTE_WRITES = ["setAttribute", "removeAttribute", "toggleAttribute"];

/** React writes the same type on every render. Any other type ends the swap. */
function followType(field: PatchedField, type: unknown): void {
  if (String(type).toLowerCase() !== "number") field.ask({ name: "release" });
}

/** The element that answers. A write of another type has just left that to the field itself. */
const sourceOf = (field: PatchedField): HTMLInputElement => (field.isPatched ? field.twin : field.input);

function twinProperty(name: string): FieldPatch {
  return fieldProperty(
    name,
    (field, { get }) => get.call(field.twin),
    (field, { set }, value) => {
      if (name === "type") followType(field, value);
      set.call(sourceOf(field), value);
      field.disableTextAttributes();
    },
  );
}

function attributeMethod(name: string): FieldPatch {
  const isWrite = ATTRIBUTE_WRITES.includes(name);
  return fieldMethod(name, (field, original, args) => {
    const attribute = String(args[0]).toLowerCase();
    const isTextOnly = TEXT_ONLY_ATTRIBUTES.includes(attribute);
    if (isWrite && attribute === "type") followType(field, args[1]);
    const result = original.apply(isTextOnly || attribute === "type" ? sourceOf(field) : field.input, args);
    if (isWrite && isTextOnly) field.disableTextAttributes();
    if (isWrite && LIMITING_ATTRIBUTES.includes(attribute)) field.ask({ name: "ping" });
    return result;
  });
}

/** The patches that make the type, the attributes and the lack of a selection answer as a number field's do. */
export const TYPE_PATCHES: FieldPatch[] = [
  ...["type", ...TWIN_PROPERTIES].map(twinProperty),
  ...TWIN_METHODS.map((name) => fieldMethod(name, (field, original, args) => original.apply(field.twin, args))),
  ...[...ATTRIBUTE_READS, ...ATTRIBUTE_WRITES].map(attributeMethod),
  fieldProperty("attributes", (field) => (field.attributes ??= attributesOf(field))),
];
