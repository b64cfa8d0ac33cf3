import { ruleForCode } from "../settings/resolve";
import type { ResolvedRule } from "../settings/rule";
import { isCode } from "./codes";
import { isIdentifier } from "./identifiers";

/** Fits a stored rule to what a field is for. Labels are slow to read, so each field's are read once. */
export class FittedRules {
  readonly #purposes = new WeakMap<HTMLInputElement, "code" | "identifier" | "quantity">();

  for(input: HTMLInputElement, rule: ResolvedRule): ResolvedRule {
    const purpose =
      this.#purposes.get(input) ?? (isCode(input) ? "code" : isIdentifier(input) ? "identifier" : "quantity");
    this.#purposes.set(input, purpose);
    return purpose === "quantity" ? rule : { ...ruleForCode(rule), isIdentifier: purpose === "identifier" };
  }

  forget(input: HTMLInputElement): void {
    this.#purposes.delete(input);
  }
}
