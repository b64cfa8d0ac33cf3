import { columnHeaders, labelTexts } from "../fields/labels";
import type { LastField } from "../settings/messages";
import { columnSelectorFor } from "./column-selector";
import { selectorFor } from "./selector";

const DESCRIBING_ATTRIBUTES =
  "id name class min max step required readonly disabled inputmode pattern maxlength autocomplete role list lang dir";

const LONGEST_LABEL = 60;

/** What the page calls the field, without the marks of a form, as in `Price: *`. Never its value. */
function labelFor(input: HTMLInputElement, isColumn: boolean): string {
  const [own, headers] = [[...labelTexts(input), input.ariaLabel], columnHeaders(input)];
  const names = [...(isColumn ? [...headers, ...own] : [...own, ...headers]), input.placeholder, input.name];
  const label = names.map((name) => name?.replace(/\s+/g, " ").replace(/^ |[ *:：]+$/g, "")).find(Boolean);
  return label?.slice(0, LONGEST_LABEL) ?? "";
}

export function describeField(input: HTMLInputElement, focusedAt: number, storedSelector?: string): LastField {
  const present = DESCRIBING_ATTRIBUTES.split(" ").filter((name) => input.hasAttribute(name));
  const attributes = Object.fromEntries(present.map((name) => [name, input.getAttribute(name) ?? ""]));
  const type = input.getAttribute("type")?.split(" ")[0] ?? "text";
  const columnSelector = columnSelectorFor(input);
  return {
    selector: storedSelector ?? selectorFor(input),
    columnSelector,
    label: labelFor(input, columnSelector !== undefined),
    focusedAt,
    attributes: { type, ...attributes },
  };
}
