import { type Undo, wrapMethod } from "./patch";
import { SWAPPED_SELECTOR, widenSelector } from "./protocol";

function swappedIn(node: unknown): HTMLInputElement[] {
  const element = node as Partial<Element>;
  if (element.localName === "input") return [node as HTMLInputElement];
  return [...(element.querySelectorAll?.<HTMLInputElement>(SWAPPED_SELECTOR) ?? [])];
}

/** Lets `[type=number]` find swapped fields. */
export function wrapSelectors(): Undo[] {
  const queries = ["querySelector", "querySelectorAll"];
  const owners: [object, string[]][] = [
    [Document.prototype, queries],
    [DocumentFragment.prototype, queries],
    [Element.prototype, [...queries, "matches", "webkitMatchesSelector", "closest"]],
  ];
  return owners.flatMap(([prototype, names]) =>
    names.map((name) =>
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

/** Calls `mend` for each input in a copy that may have been copied from a swapped field. */
export function wrapCloning(mend: (original: HTMLInputElement, copy: HTMLInputElement) => void): Undo[] {
  const mended = (source: unknown, copy: unknown): unknown => {
    // Frameworks clone detached templates all the time, and those hold no swapped field.
    const originals = (source as Node).isConnected ? swappedIn(source) : [];
    const copies = originals.length > 0 ? swappedIn(copy) : [];
    originals.forEach((original, index) => copies[index] && mend(original, copies[index]));
    return copy;
  };
  return [
    wrapMethod(
      Node.prototype,
      "cloneNode",
      (original) =>
        function (...args) {
          return mended(this, original.apply(this, args));
        },
    ),
    wrapMethod(
      Document.prototype,
      "importNode",
      (original) =>
        function (...args) {
          return mended(args[0], original.apply(this, args));
        },
    ),
  ];
}
