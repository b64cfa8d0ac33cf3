import { inputsIn } from "../../platform/dom";
import { isNumberField } from "../../fields/kind";

/** The document's inputs of one type, or of all. Shadow roots are slow to find, so they are searched only where `near` is in one. */
export function inputsAround(near: unknown, type: "number" | "any"): HTMLInputElement[] {
  if ((near as Partial<Node> | null)?.getRootNode?.() instanceof ShadowRoot) {
    return inputsIn(document).filter((input) => type === "any" || isNumberField(input));
  }
  return [...document.querySelectorAll<HTMLInputElement>(type === "any" ? "input" : 'input[type^="number" i]')];
}
