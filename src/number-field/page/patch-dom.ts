import { Document, Node } from "../../platform/built-ins";
import { DocumentFragment, Element, Range } from "../../platform/dom-classes";
import { LAYER_ATTRIBUTE } from "../../platform/protocol";
import { patchedFields } from "./patched-field";
import { type Patch, wrapMethod } from "../../platform/patch";
import { SWAPPED_SELECTOR } from "../protocol";
import { widenSelector } from "../widen-selector";

function swappedIn(node: unknown): HTMLInputElement[] {
  const element = node as Partial<Element>;
  if (element.localName === "input") return [node as HTMLInputElement];
  return [...(element.querySelectorAll?.<HTMLInputElement>(SWAPPED_SELECTOR) ?? [])];
}

/** Lets `[type=number]` find swapped fields. */
export function wrapSelectors(): Patch[] {
  const queries = ["querySelector", "querySelectorAll"];
  const owners: [object, string[]][] = [
    [Document.prototype, queries],
    [DocumentFragment.prototype, queries],
    [Element.prototype, [...queries, "matches", "webkitMatchesSelector", "closest"]],
  ];
  return owners.flatMap(([prototype, names]) =>
    names.map(
      (name) => () =>
        wrapMethod(
          prototype,
          name,
          (original) =>
            function (...args) {
              if (typeof args[0] === "string") args[0] = widenSelector(args[0]);
              return original.apply(this, args);
            },
        ),
    ),
  );
}

/** Turns the copy of each swapped field among `originals` into a number field. */
function repaired(originals: HTMLInputElement[], copy: unknown): unknown {
  // Our elements are in the root element or in a dialog, so the copy of a template need not be searched.
  if (/^(?:#document|html|body|dialog)$/i.test((copy as Node).nodeName)) {
    for (const ours of (copy as ParentNode).querySelectorAll(`[${LAYER_ATTRIBUTE}]`)) ours.remove();
  }
  const copies = originals.length > 0 ? swappedIn(copy) : [];
  originals.forEach((original, index) => copies[index] && patchedFields.get(original)?.makeNative(copies[index]));
  return copy;
}

export function wrapCloning(): Patch[] {
  // Frameworks clone templates all the time. Those belong to another document, and hold no swapped field.
  const inNode = (node: unknown): HTMLInputElement[] =>
    ((node as Node).ownerDocument ?? node) === document ? swappedIn(node) : [];
  const inRange = (range: Range): HTMLInputElement[] =>
    swappedIn(range.commonAncestorContainer).filter((input) => range.intersectsNode(input));
  const copiers: [object, string, (self: unknown, argument: unknown) => HTMLInputElement[]][] = [
    [Node.prototype, "cloneNode", inNode],
    [Document.prototype, "importNode", (_, node) => inNode(node)],
    [Range.prototype, "cloneContents", (range) => inRange(range as Range)],
  ];
  return copiers.map(
    ([prototype, name, originalsOf]) =>
      () =>
        wrapMethod(
          prototype,
          name,
          (original) =>
            function (...args) {
              const copy = original.apply(this, args);
              return repaired(originalsOf(this, args[0]), copy);
            },
        ),
  );
}
