import {
  Array,
  Map,
  Number,
  Object,
  Proxy,
  Reflect,
  RegExp,
  String,
  Symbol,
  XMLSerializer,
} from "../../platform/built-ins";
import { Attr, Element, ShadowRoot } from "../../platform/dom-classes";
import { LAYER_ATTRIBUTE } from "../../platform/protocol";
import { type PatchedField, patchedFields, TEXT_ONLY_ATTRIBUTES } from "./patched-field";
import { type Patch, wrapAccessor, wrapMethod } from "../../platform/patch";
import { SWAPPED_TYPE } from "../protocol";

// Frameworks compile templates from a page's markup, and editors save it, so it must be the page's own.

/** The attributes of an input's tag, in HTML or XML. */
const INPUT_ATTRIBUTES = /(?<=<input(?: xmlns="[^"]*")?)(?: (?!xmlns=)[^\s=]+="[^"]*")+/g;

/** All that such an element shows is in its shadow root. */
const OUR_ELEMENT = new RegExp(`<div(?: xmlns="[^"]*")? ${LAYER_ATTRIBUTE}=""[^>]*(?:/>|></div>)`, "g");

let inertDocument: Document | undefined;

/** A live `attributes` of the field as it would be with no swap. A copy would hang a loop that removes them. */
export function attributesOf(field: PatchedField): NamedNodeMap {
  const real = Reflect.get(Element.prototype, "attributes", field.input);
  const list = (): Attr[] =>
    [...real].flatMap((node) => {
      if (!field.isPatched) return node;
      if (field.isOurs(node.name)) return [];
      return (["type", ...TEXT_ONLY_ATTRIBUTES].includes(node.name) && field.twin.getAttributeNode(node.name)) || node;
    });
  const named = (name: unknown): Attr | undefined => list().find((node) => node.name === String(name).toLowerCase());
  return new Proxy(real, {
    has: (_, key) => key in real && (!/^\d+$/.test(String(key)) || key in list()),
    ownKeys: () => Object.keys(list()),
    get(_, key): unknown {
      const own: unknown = Reflect.get(real, key);
      if (key === Symbol.iterator) return Array.prototype.values;
      if (key === "length") return list().length;
      if (key === "item") return (index: number) => list()[index] ?? null;
      if (key === "getNamedItem") return (name: unknown) => named(name) ?? null;
      if (own instanceof Attr) return /^\d+$/.test(String(key)) ? list()[Number(key)] : named(key);
      return typeof own === "function" && key !== "constructor" ? own.bind(real) : own;
    },
  });
}

function isWithin(root: Node, node: Node): boolean {
  const { host } = node.getRootNode() as Partial<ShadowRoot>;
  return root.contains(node) || (host !== undefined && isWithin(root, host));
}

/** Takes our elements out of the markup that `serialise` made of `root`, and puts each swapped field's own attributes in. */
function repairMarkup(made: unknown, root: unknown, serialise: (input: Element) => unknown): unknown {
  if (typeof made !== "string") return made;
  const markup = made.replace(OUR_ELEMENT, "");
  if (!markup.includes(SWAPPED_TYPE)) return markup;
  const attributesIn = (input: Element): string => String(serialise(input)).match(INPUT_ATTRIBUTES)?.[0] ?? "";
  const pagesOwn = new Map<string, string>();
  for (const field of patchedFields.values()) {
    if (!isWithin(root as Node, field.input)) continue;
    // No code of the page runs for what is made in this document.
    const copy = (inertDocument ??= document.implementation.createHTMLDocument()).importNode(field.input);
    field.makeNative(copy);
    pagesOwn.set(attributesIn(field.input), attributesIn(copy));
  }
  return markup.replace(INPUT_ATTRIBUTES, (attributes) => pagesOwn.get(attributes) ?? attributes);
}

export function wrapSerialising(): Patch[] {
  const outerHTML = Object.getOwnPropertyDescriptor(Element.prototype, "outerHTML")?.get;
  const repairing = (original: (...args: unknown[]) => unknown) =>
    function (this: unknown, ...args: unknown[]): unknown {
      return repairMarkup(original.apply(this, args), this, (input) => outerHTML?.call(input));
    };
  const containers = [Element.prototype, ShadowRoot.prototype];
  return [
    () => wrapAccessor(Element.prototype, "outerHTML", "get", repairing),
    ...containers.map((prototype) => () => wrapAccessor(prototype, "innerHTML", "get", repairing)),
    ...containers
      .filter((prototype) => "getHTML" in prototype)
      .map((each) => () => wrapMethod(each, "getHTML", repairing)),
    () =>
      wrapMethod(
        Element.prototype,
        "getAttributeNames",
        (original) =>
          function () {
            const field = patchedFields.get(this);
            return (original.call(this) as string[]).filter((name) => !field?.isOurs(name));
          },
      ),
    () =>
      wrapMethod(
        XMLSerializer.prototype,
        "serializeToString",
        (original) =>
          function (...args) {
            return repairMarkup(original.apply(this, args), args[0], (input) => original.call(this, input));
          },
      ),
  ];
}
