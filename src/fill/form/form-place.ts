import { exclusionOf } from "../../fields/exclusion";
import { isEditable, isNumberField } from "../../fields/kind";
import { isSecret } from "../../fields/secrets";
import type { Target, Targets } from "../../fields/target";
import type { Kind, Place } from "../place/grid";
import { ValueTarget } from "./value-target";

/** A target's values are numbers for "number", an option's value for "menu", and otherwise what `value` takes. */
export function targetOf(element: HTMLElement, kind: Kind, targets: Targets): Target | undefined {
  const input = element as HTMLInputElement;
  if (kind === "number") return targets.numberTarget(input);
  // A rule that leaves text fields alone covers dates and menus too.
  const text = targets.textTarget(input);
  return kind === "text" ? text : text && new ValueTarget(input);
}

function kindsOf(field: HTMLElement): Kind[] {
  const input = field as HTMLInputElement;
  if (isNumberField(field)) return ["number"];
  if (input.localName === "select") return input.multiple ? [] : ["menu"];
  if (input.type === "date" || input.type === "time") return ["date"];
  // Text that is typed into a combobox chooses no option.
  if (input.role === "combobox" || input.ariaHasPopup === "listbox") return [];
  return /^(?:text|textarea|search|tel|url|email)$/.test(input.type) ? ["number", "text"] : [];
}

/** A field of the page, or with no `targets` a plain part of it. Labels are slow to read, so its kind is found on first need. */
export class FormPlace implements Place {
  readonly #targets?: Targets;
  #found?: { kind: Kind; target?: Target };

  constructor(
    readonly element: HTMLElement | undefined,
    targets?: Targets,
  ) {
    this.#targets = targets;
  }

  get kind(): Kind {
    return (this.#found ??= this.#find()).kind;
  }

  get target(): Target | undefined {
    return (this.#found ??= this.#find()).target;
  }

  #find(): { kind: Kind; target?: Target } {
    const input = this.element as HTMLInputElement;
    if (!this.#targets) return { kind: "plain" };
    for (const kind of isEditable(input) && !exclusionOf(input) && !isSecret(input) ? kindsOf(input) : []) {
      const target = targetOf(input, kind, this.#targets);
      if (target) return { kind, target };
    }
    return { kind: "locked" };
  }
}
