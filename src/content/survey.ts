import type { LastField } from "../settings/messages";
import { labelFor, selectorFor } from "./selector";

const DESCRIBING_ATTRIBUTES =
  "id name class min max step required readonly disabled inputmode pattern maxlength autocomplete role list lang dir";

export function describeField(input: HTMLInputElement, focusedAt: number): LastField {
  const present = DESCRIBING_ATTRIBUTES.split(" ").filter((name) => input.hasAttribute(name));
  const attributes = Object.fromEntries(present.map((name) => [name, input.getAttribute(name) ?? ""]));
  const type = input.getAttribute("type")?.split(" ")[0] ?? "text";
  return { selector: selectorFor(input), label: labelFor(input), focusedAt, attributes: { type, ...attributes } };
}
