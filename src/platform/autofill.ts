/** True for an `autocomplete` that names a person's data, which the browser or a password manager may fill in. */
export function isAutofilled(autocomplete: string | null): boolean {
  const token = /(?:^|\s)(?:cc-\S+|(?:tel|bday)(?:-\S+)?|postal-code|one-time-code|username|\S+-password)(?:\s|$)/i;
  return token.test(autocomplete ?? "");
}
