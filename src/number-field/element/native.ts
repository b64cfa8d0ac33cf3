// Finds out what a native number field would do, by trying it on one that is outside the document.

const FLAGS = ["valueMissing", "rangeUnderflow", "rangeOverflow", "stepMismatch"] as const;
export type ValidityFlag = (typeof FLAGS)[number] | "badInput";

let twin: HTMLInputElement | undefined;
let inertDocument: Document | undefined;

/** Nothing that is made in this document runs any of the page's code. */
function inert(): Document {
  return (inertDocument ??= document.implementation.createHTMLDocument());
}

/** That number field, made on first use. */
export function prepareNative(): HTMLInputElement {
  return (twin ??= Object.assign(inert().createElement("input"), { type: "number" }));
}

export interface NativeVerdict {
  holdsValue: boolean;
  flags: ValidityFlag[];
  message: string;
}

export function nativeVerdict(input: HTMLInputElement, value: string): NativeVerdict {
  const probe = prepareNative();
  for (const name of ["min", "max", "step", "value", "required", "readonly"]) {
    const attribute = input.getAttribute(name);
    if (attribute === null) probe.removeAttribute(name);
    else probe.setAttribute(name, attribute);
  }
  // A disabled field is never missing its value. The other flags stay, as no event tells when a fieldset is enabled.
  probe.required &&= !input.matches(":disabled");
  probe.value = value;
  const holdsValue = probe.value === value;
  const flags = holdsValue && !probe.validity.valid ? FLAGS.filter((flag) => probe.validity[flag]) : [];
  return { holdsValue, flags, message: flags.length > 0 ? probe.validationMessage : "" };
}

/** HTML's dirty value flag, which means that the `value` attribute no longer shows. Only a copy can reveal it. */
export function isDirty(input: HTMLInputElement): boolean {
  const copy = inert().importNode(input);
  copy.defaultValue = input.value === "1" ? "2" : "1";
  return copy.value === input.value;
}

/** A change of type by way of `hidden` is the one thing besides a reset that clears the dirty value flag. */
export function clearDirty(input: HTMLInputElement): void {
  const type = input.getAttribute("type") ?? "text";
  input.value = "";
  input.type = "hidden";
  input.type = type;
}
