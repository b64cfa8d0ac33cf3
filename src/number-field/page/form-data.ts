import { Map, Reflect, Set } from "../../platform/built-ins";
import { HTMLFormElement } from "../../platform/dom-classes";
import { type PatchedField, realText } from "./patched-field";

/** The texts that a control puts into its form's data, each with the value that belongs there. */
function entriesOf(control: HTMLInputElement, texts: Map<Element, string>): [text: string, value: string][] {
  if (control.matches(":disabled, button, output, [type=button i], [type=reset i], [type=submit i]")) return [];
  if (/^(?:checkbox|radio)$/.test(control.type) && !control.checked) return [];
  const chosen = (control as unknown as Partial<HTMLSelectElement>).selectedOptions ?? [control];
  return [...chosen].map(({ value }) => [texts.get(control) ?? value, value]);
}

/** Puts the plain values of `fields` where the browser put their texts. Names and order are kept. */
export function repairFormData(formData: FormData, form: HTMLFormElement, fields: PatchedField[]): void {
  const inputs = fields.map(({ input }) => input);
  // Read the texts first: if the content script has gone, reading a value restores its field.
  const texts = new Map(inputs.map((input) => [input, realText(input)]));
  for (const field of fields) field.ask({ name: "flushQuietly" });
  const names = new Set(inputs.filter((input) => input.value !== texts.get(input)).map(({ name }) => name));
  if (names.size === 0) return;

  // Controls can share both name and text, so their values queue up in tree order.
  const queues = new Map<string, string[]>();
  const keyOf = (name: string, text: string): string => `${name.length}:${name}${text}`;
  // A control named "elements" hides form.elements.
  for (const control of Reflect.get(HTMLFormElement.prototype, "elements", form)) {
    const name = control.getAttribute("name") ?? "";
    for (const [text, value] of names.has(name) ? entriesOf(control as HTMLInputElement, texts) : []) {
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
