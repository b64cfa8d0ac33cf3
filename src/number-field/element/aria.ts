import { IS_FIREFOX } from "../../platform/environment";
import { isWholeOnly } from "../../engine/constraints";
import { RANGE_ATTRIBUTE } from "../protocol";
import { verdictOn } from "../edit/display";
import type { Limits } from "./limits";
import type { FieldState } from "./validity";
import type { ValidityFlag } from "./native";
import { describeLimits } from "../../hint/wording";

/** A page may set these to the same value as we did, so only an observer can tell that they are now its own. */
const SHARED = ["role", "inputmode", "aria-invalid", "aria-valuemin", "aria-valuemax"];
const ALL = [...SHARED, "aria-description", RANGE_ATTRIBUTE];

type Attributes = Record<string, string | undefined>;

function staticAttributes({ forKeyboard: constraints }: Limits): Attributes {
  const { min, max } = constraints;
  return {
    role: "spinbutton",
    // Browsers store what is sent from a text input, and then offer it in a list that takes the arrow keys.
    // Where the page has a value of its own, the facade has set this one already.
    autocomplete: "off",
    inputmode: isWholeOnly(constraints) && min?.limit.gte(0) ? "numeric" : "decimal",
    "aria-valuemin": min?.limit.toFixed(),
    "aria-valuemax": max?.limit.toFixed(),
  };
}

/** `aria-description` hides a title from screen readers, so it repeats one that is not the field's name already. */
function descriptionOf({ input, limits }: FieldState): Attributes {
  const title =
    input.title && (input.labels?.length || input.matches("[aria-label], [aria-labelledby]")) ? input.title : "";
  return {
    "aria-description": `${title} ${describeLimits(limits.described, limits.rule)}`.trim(),
  };
}

/**
 * On a change of type Firefox makes a new accessible, but leaves a wrapping label linked to the old one, so the field
 * has no name. Any write to `for` makes it link the label again once this task is over.
 */
function relinkLabel(input: HTMLInputElement): void {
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
  #lastLimits?: Limits;
  #describedLimits?: Limits;

  readonly #pageWrites = new MutationObserver((records) => this.#follow(records));

  constructor(input: HTMLInputElement) {
    this.#input = input;
    this.#pageWrites.observe(input, { attributeFilter: [...SHARED, "autocomplete", "type"] });
  }

  /** The names of the attributes that we added, with spaces between. */
  get names(): string {
    return [...this.#written.keys()].join(" ");
  }

  update(field: FieldState & { isFocused: boolean }, flags: ValidityFlag[]): void {
    const { edit, limits } = field;
    if (this.#lastLimits !== limits) this.#write(staticAttributes((this.#lastLimits = limits)));
    // The description is only needed on focus, and a page's first translated message is slow to fetch.
    if (this.#describedLimits !== limits && (this.#describedLimits || field.isFocused)) {
      this.#describedLimits = limits;
      this.#write(descriptionOf(field));
    }
    const isOutOfRange = flags.some((flag) => flag.startsWith("range"));
    const { given } = edit.phase;
    // A step that no form checks is no error to the user.
    const isError =
      given && flags.some((flag) => flag !== "stepMismatch" || verdictOn(given, limits.forHint(edit.value)));
    this.#write({
      "aria-invalid": isError ? "true" : undefined,
      [RANGE_ATTRIBUTE]: isOutOfRange ? "out-of-range" : limits.hasPagesRange ? "in-range" : undefined,
    });
  }

  release(): void {
    this.#write(Object.fromEntries([...this.#written.keys()].map((name) => [name, undefined])));
    this.#pageWrites.disconnect();
    relinkLabel(this.#input);
  }

  #follow(records: MutationRecord[]): void {
    for (const { attributeName } of records) {
      if (attributeName === "type") relinkLabel(this.#input);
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

/** Removes our attributes from a field that was parsed from a swapped field's markup. `autocomplete` stays: the page may have set it, to protect a secret. */
export function removeCopiedAria(input: HTMLInputElement): void {
  for (const name of ALL) input.removeAttribute(name);
}
