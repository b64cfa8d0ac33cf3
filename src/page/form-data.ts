import { realText } from "./masked-field";

/** The texts that a control puts into its form's data, each with the value that belongs there. */
function entriesOf(control: Element, texts: Map<Element, string>): [text: string, value: string][] {
  if (control.matches(":disabled")) return [];
  if (control instanceof HTMLSelectElement) return [...control.selectedOptions].map(({ value }) => [value, value]);
  if (control instanceof HTMLTextAreaElement) return [[control.value, control.value]];
  if (!(control instanceof HTMLInputElement) || /^(?:button|reset|submit|file)$/.test(control.type)) return [];
  if (/^(?:checkbox|radio)$/.test(control.type) && !control.checked) return [];
  const text = texts.get(control);
  return [text === undefined ? [realText(control), realText(control)] : [text, control.value]];
}

/** Puts the plain values of `inputs` where the browser put their texts. Names and order are kept. */
export function mendFormData(formData: FormData, form: HTMLFormElement, inputs: HTMLInputElement[]): void {
  // The texts come first: with the content script gone, to read a value is to restore its field.
  const texts = new Map(inputs.map((input) => [input, realText(input)]));
  const names = new Set(inputs.filter((input) => input.value !== texts.get(input)).map(({ name }) => name));
  if (names.size === 0) return;

  // Controls can share both name and text, so their values queue up in tree order.
  const queues = new Map<string, string[]>();
  const keyOf = (name: string, text: string): string => `${name.length}:${name}${text}`;
  // A control named "elements" hides form.elements.
  for (const control of Reflect.get(HTMLFormElement.prototype, "elements", form)) {
    const name = control.getAttribute("name") ?? "";
    for (const [text, value] of names.has(name) ? entriesOf(control, texts) : []) {
      const queue = queues.get(keyOf(name, text)) ?? [];
      queues.set(keyOf(name, text), queue);
      queue.push(value);
    }
  }

  const entries = [...formData];
  for (const name of new Set(formData.keys())) formData.delete(name);
  for (const [name, entry] of entries) {
    formData.append(name, typeof entry === "string" ? (queues.get(keyOf(name, entry))?.shift() ?? entry) : entry);
  }
}
