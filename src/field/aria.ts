import { type Constraints, isWholeOnly } from "../number/constraints";
import type { Field } from "./field";
import { describeLimits } from "./wording";

type Attributes = Record<string, string | undefined>;

function attributesOfLimits(constraints: Constraints): Attributes {
  const { min, max } = constraints;
  return {
    role: "spinbutton",
    inputmode: isWholeOnly(constraints) && min?.limit.gte(0) ? "numeric" : "decimal",
    "aria-valuemin": min?.limit.toFixed(),
    "aria-valuemax": max?.limit.toFixed(),
  };
}

/** `aria-description` hides a title from screen readers, so it repeats it. */
function descriptionOf({ input, constraints, rule }: Field): Attributes {
  return { "aria-description": `${input.title} ${describeLimits(constraints, rule)}`.trim() };
}

/** Makes a text input a spin button to assistive technology and on-screen keyboards. The page's own attributes stand. */
export class Aria {
  private readonly written = new Map<string, string>();
  private limited?: Constraints;
  private described?: Constraints;

  constructor(private readonly field: Field) {}

  /** The attributes that are ours, with spaces between. */
  get names(): string {
    return [...this.written.keys()].join(" ");
  }

  update(isInvalid: boolean): void {
    const { field } = this;
    const { constraints } = field;
    if (this.limited !== constraints) this.write(attributesOfLimits((this.limited = constraints)));
    // A description is read out on focus, and the first message of a page costs a trip to the browser's process.
    if (this.described !== constraints && (this.described || field.isFocused)) {
      this.described = constraints;
      this.write(descriptionOf(field));
    }
    const hasValue = field.value !== "" && !field.isHeld;
    this.write({
      "aria-valuenow": hasValue ? field.value : undefined,
      "aria-valuetext": (hasValue ? field.plainText() : field.text) || undefined,
      "aria-invalid": isInvalid ? "true" : undefined,
    });
  }

  release(): void {
    this.write(Object.fromEntries([...this.written.keys()].map((name) => [name, undefined])));
  }

  private write(attributes: Attributes): void {
    const { input } = this.field;
    for (const [name, value] of Object.entries(attributes)) {
      const current = input.getAttribute(name);
      const isPages = current !== null && current !== this.written.get(name);
      if (isPages || value === undefined) this.written.delete(name);
      else this.written.set(name, value);
      if (isPages || current === (value ?? null)) continue;
      if (value === undefined) input.removeAttribute(name);
      else input.setAttribute(name, value);
    }
  }
}

/** Clears a field that was parsed from a swapped field's markup. */
export function removeCopiedAria(input: HTMLInputElement): void {
  for (const name of ["role", "aria-valuemin", "aria-valuemax", "aria-valuenow", "aria-valuetext", "aria-description"])
    input.removeAttribute(name);
}
