import { isCode } from "./codes";
import { exclusionOf } from "./exclusion";
import { isSecret } from "./secrets";

// These read labels and styles, so they are slow.

/** What a field's digits are for. Those of a code, such as a year or a phone number, are no quantity. */
export function purposeOf(input: HTMLInputElement): "quantity" | "code" | "secret" {
  return isSecret(input) ? "secret" : isCode(input) ? "code" : "quantity";
}

/** False for a secret, and for a field that its markup rules out. */
export function mayRead(field: HTMLElement): boolean {
  return !exclusionOf(field) && !isSecret(field);
}

/** True where the field's number may be judged as a quantity, and shown outside the field. */
export function mayBeWatched(input: HTMLInputElement): boolean {
  return !exclusionOf(input) && purposeOf(input) === "quantity";
}
