/** Frameworks make up ids on each load: React's `:r1:`, `mat-input-3`, hashes and counters. */
const GENERATED_ID = /[:«»]|^_r_|\d{3}|[-_]\d+$|[\da-f]{8}|^(?:ember|mui|radix|react|headlessui|el-id|v-)/i;
const NAMING_ATTRIBUTES = ["name", "data-testid", "data-test", "formcontrolname", "aria-label", "placeholder"];

export const quoted = (text: string): string =>
  `"${text.replace(/["\\]/g, "\\$&").replace(/[\n\r\f]/g, (character) => CSS.escape(character))}"`;

export function stableId(element: Element): string | undefined {
  // A form's control named "id" or "children" hides that property of the form.
  const id = element.getAttribute("id");
  return id && !GENERATED_ID.test(id) ? `#${CSS.escape(id)}` : undefined;
}

/** The element's tag, with its place among its like. */
export function stepTo(element: Element): string {
  let place = 1;
  for (let each = element.previousElementSibling; each; each = each.previousElementSibling) {
    if (each.localName === element.localName) place++;
  }
  return CSS.escape(element.localName) + (element.matches(":only-of-type") ? "" : `:nth-of-type(${place})`);
}

/** A selector from the nearest ancestor that has a stable id down to the element. */
export function pathTo(element: Element): string {
  const parent = element.parentElement;
  const step = stepTo(element);
  return parent && element !== document.body ? `${stableId(parent) ?? pathTo(parent)} > ${step}` : step;
}

/** A selector for the field within its document or shadow root, built from what is likely to outlast a reload. */
export function selectorFor(input: HTMLInputElement): string {
  const root = input.getRootNode() as ParentNode;
  const named = NAMING_ATTRIBUTES.flatMap((name) => {
    const value = input.getAttribute(name);
    return value ? `input[${name}=${quoted(value)}]` : [];
  });
  const isUnique = (selector: string | undefined): boolean =>
    selector !== undefined && root.querySelectorAll(selector).length === 1;
  return [stableId(input), ...named].find(isUnique) ?? pathTo(input);
}
