import { IS_FIREFOX } from "../../platform/environment";
import { type Constraints, isWholeOnly } from "../../engine/constraints";
import { RANGE_ATTRIBUTE } from "../protocol";
import type { Judged } from "./validity";
import type { ValidityFlag } from "./native";
import { describeLimits } from "../../hint/wording";

/** Those that a page may well set to the very value that we gave them. */
const SHARED = ["role", "inputmode", "aria-invalid", "aria-valuemin", "aria-valuemax"];
const ALL = [...SHARED, "aria-description", RANGE_ATTRIBUTE];

type Attributes = Record<string, string | undefined>;

function lastingAttributes(constraints: Constraints): Attributes {
  const { min, max } = constraints;
  return {
    role: "spinbutton",
    // Browsers store what is sent from a text input, and then offer it in a list that takes the arrow keys.
    autocomplete: "off",
    inputmode: isWholeOnly(constraints) && min?.limit.gte(0) ? "numeric" : "decimal",
    "aria-valuemin": min?.limit.toFixed(),
    "aria-valuemax": max?.limit.toFixed(),
  };
}

/** `aria-description` hides a title from screen readers, so it repeats one that is not the field's name already. */
function descriptionOf({ input, limits }: Judged): Attributes {
  const title =
    input.title && (input.labels?.length || input.matches("[aria-label], [aria-labelledby]")) ? input.title : "";
  return {
    "aria-description": `${title} ${describeLimits(limits.stepless ?? limits.constraints, limits.rule)}`.trim(),
  };
}

/**
 * On a change of type Firefox makes a new accessible, but leaves a wrapping label tied to the old one, so the field
 * has no name. Any write to `for` has it tie the label anew once this task is over.
 */
function retieLabel(input: HTMLInputElement): void {
  if (!IS_FIREFOX) return;
  const label = input.closest("label:not([for])");
  label?.setAttribute("for", "");
  label?.removeAttribute("for");
}

/**
 * Makes a text input a spin button to the browser, screen readers and on-screen keyboards. The page's own attributes stay.
 * There is no `aria-valuenow` or `aria-valuetext`: session recorders mask a field's value, but log its attributes.
 * Screen readers get the value from the field's text.
 */
export class Aria {
  readonly #input: HTMLInputElement;
  readonly #written = new Map<string, string>();
  #limited?: Constraints;
  #described?: Constraints;

  readonly #pageWrites = new MutationObserver((records) => this.#follow(records));

  constructor(input: HTMLInputElement) {
    this.#input = input;
    this.#pageWrites.observe(input, { attributeFilter: [...SHARED, "autocomplete", "type"] });
  }

  /** The attributes that are ours, with spaces between. */
  get names(): string {
    return [...this.#written.keys()].join(" ");
  }

  update(field: Judged & { isFocused: boolean }, flags: ValidityFlag[]): void {
    const { edit, limits } = field;
    const constraints = limits.stepless ?? limits.constraints;
    if (this.#limited !== constraints) this.#write(lastingAttributes((this.#limited = constraints)));
    // A description is read out on focus, and the first message of a page costs a trip to the browser's process.
    if (this.#described !== constraints && (this.#described || field.isFocused)) {
      this.#described = constraints;
      this.#write(descriptionOf(field));
    }
    const isOutOfRange = flags.some((flag) => flag.startsWith("range"));
    this.#write({
      "aria-invalid": edit.phase.given && flags.length > 0 ? "true" : undefined,
      [RANGE_ATTRIBUTE]: isOutOfRange ? "out-of-range" : limits.hasPagesRange ? "in-range" : undefined,
    });
  }

  release(): void {
    this.#write(Object.fromEntries([...this.#written.keys()].map((name) => [name, undefined])));
    this.#pageWrites.disconnect();
    retieLabel(this.#input);
  }

  #follow(records: MutationRecord[]): void {
    for (const { attributeName } of records) {
      if (attributeName === "type") retieLabel(this.#input);
      else this.#written.delete(attributeName ?? "");
    }
  }

  #write(attributes: Attributes): void {
    const input = this.#input;
    this.#follow(this.#pageWrites.takeRecords());
    for (const name in attributes) {
      const value = attributes[name];
      if (value === this.#written.get(name)) continue;
      const current = input.getAttribute(name);
      const isPages = current !== null && current !== this.#written.get(name);
      if (isPages || value === undefined) this.#written.delete(name);
      else this.#written.set(name, value);
      if (isPages || current === (value ?? null)) continue;
      if (value === undefined) input.removeAttribute(name);
      else input.setAttribute(name, value);
    }
    this.#pageWrites.takeRecords();
  }
}

/** Clears a field that was parsed from a swapped field's markup. `autocomplete` stays: it may guard a secret. */
export function removeCopiedAria(input: HTMLInputElement): void {
  for (const name of ALL) input.removeAttribute(name);
}
