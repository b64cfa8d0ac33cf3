import { exclusionOf } from "../fields/exclusion";
import { labelsOf, mentions, mentionsAmount, namesOf, type Words } from "../fields/names";
import { isSecret } from "../fields/secrets";

/** Names of fields whose digits are no quantity. */
const CODE_WORDS: Words = {
  stems: "phone postal zip code birth expir".split(" "),
  words: "tel mobile fax card cc iban plz cep ip version date dob bday time search tag tags dd yy yyyy hh".split(" "),
};
/** These mark a code in `Card number`, but not in `Gift card value`. The second list has the starts of the words that decide. */
const QUALIFIERS = "card time phone mobile".split(" ");
const CODE_AFTER_QUALIFIER = "no nr nu of in field pick sec ver".split(" ");

function withoutQualifiers(names: string): string {
  return names.toLowerCase().replace(/([a-z]+)[ -](?=([a-z]+))/g, (all, word: string, next: string) => {
    return QUALIFIERS.includes(word) && !CODE_AFTER_QUALIFIER.some((start) => next.startsWith(start)) ? "" : all;
  });
}

/** A decimal keypad alone does not outweigh a code's name, since dates and IP addresses ask for one too. */
function isNamedAsCode(input: HTMLInputElement): boolean {
  const names = `${namesOf(input)},${labelsOf(input)}`;
  return (
    mentions(CODE_WORDS, input.inputMode === "decimal" ? withoutQualifiers(names) : names) && !mentionsAmount(names)
  );
}

/** False for a secret, a code and a field that has opted out. It reads labels and styles, so it is slow. */
export function mayBeRead(input: HTMLInputElement): boolean {
  return !exclusionOf(input) && !isNamedAsCode(input) && !isSecret(input);
}
