import { exclusionOf } from "../platform/exclusion";
import { isSecret, labelsOf, namesOf } from "../platform/secrets";

/** A stem counts inside a longer word too. */
interface Words {
  stems: string[];
  words: string[];
}

/** Names of fields whose digits are no quantity. */
const CODE_WORDS: Words = {
  stems: "phone postal zip code birth expir".split(" "),
  words: "tel mobile fax card cc iban plz cep ip version date dob bday time search tag tags dd yy yyyy hh".split(" "),
};
const AMOUNT: Words = {
  stems: "amount price money currency betrag montant".split(" "),
  words: "amt sum total cost fee limit balance valor".split(" "),
};
/** These mark a code in `Card number`, but not in `Gift card value`. The second list has the starts of the words that decide. */
const QUALIFIERS = "card time phone mobile".split(" ");
const CODE_AFTER_QUALIFIER = "no nr nu of in field pick sec ver".split(" ");

function mentions({ stems, words }: Words, names: string): boolean {
  const lower = names.toLowerCase();
  return stems.some((stem) => lower.includes(stem)) || lower.split(/\W+/).some((word) => words.includes(word));
}

function mentionsAmount(names: string): boolean {
  return mentions(AMOUNT, names) || /\p{Sc} ?\d/u.test(names);
}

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

/** True where the markup says that the field takes an amount, and not just digits. */
export function declaresAmount(input: HTMLInputElement): boolean {
  if (input.inputMode === "decimal" || input.role === "spinbutton") return true;
  return mentionsAmount(`${namesOf(input)} ${input.className}`);
}

/** True for an editable text input of a kind that may hold an amount. It is quick, and reads none of its text. */
export function isTextField(target: unknown): target is HTMLInputElement {
  const input = target as HTMLInputElement | undefined;
  if (input?.localName !== "input") return false;
  // Amounts use `tel` for its keypad. A swapped number field has the type `text` too.
  const isText = input.type === "tel" ? declaresAmount(input) : /^(?:text)?$/i.test(input.getAttribute("type") ?? "");
  // A field this short is one box of a code or a date.
  const isBox = input.maxLength >= 0 && input.maxLength < 3;
  return isText && !isBox && !input.readOnly && !/combo|search/.test(input.role ?? "");
}

/** False for a secret, a code and a field that has opted out. It reads labels and styles, so it is slow. */
export function mayBeRead(input: HTMLInputElement): boolean {
  return !exclusionOf(input) && !isNamedAsCode(input) && !isSecret(input);
}
