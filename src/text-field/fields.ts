import { exclusionOf } from "../platform/exclusion";
import { isTextHidden } from "../platform/dom";

const SECRET =
  /passw|passcode|secret|kennw|contrase|de passe|парол|كلمة|パスワ|暗証|密码|\b(?:senha|pwd?|pin|t?otp|cv[cv]|csc|ssn|tan)\b/i;
const CODE =
  /phone|postal|zip|code\b|\b(?:tel|mobile|fax|card|cc|iban|plz|cep|ip|version|date|dob|bday|birth\w*|expir\w*|time|search|tags?|dd|yy+|hh)\b/i;
/** These only qualify the next word in `Gift card value` or `One-time donation`, unlike in `Card number`. */
const QUALIFIER = /(?:card|time|phone|mobile)[ -](?!n[oru]|of|in|field|pick|sec|ver)(?=[a-z])/gi;
const AMOUNT =
  /amount|price|money|currency|betrag|montant|\b(?:amt|sum|total|cost|fee|limit|balance|valor)\b|\p{Sc} ?\d/iu;

/** What the markup calls the field, with `cardNumber` and `card_number` as two words. */
function namesOf(input: HTMLInputElement): string {
  const names = `${input.name},${input.id},${input.placeholder},${input.ariaLabel},${input.autocomplete}`;
  return names.replace(/_|(?<=[a-z])(?=[A-Z\d])/g, " ");
}

/** A decimal keypad alone does not outweigh a code's name, since dates and IP addresses ask for one too. */
function mayHoldAmount(input: HTMLInputElement, labels = ""): boolean {
  const names = `${namesOf(input)},${labels}`;
  const isCode = CODE.test(names) && (input.inputMode !== "decimal" || CODE.test(names.replace(QUALIFIER, "")));
  return !SECRET.test(names) && (!isCode || AMOUNT.test(names));
}

/** True where the markup says that the field takes an amount, and not just digits. */
export function declaresAmount(input: HTMLInputElement): boolean {
  return (
    input.inputMode === "decimal" || input.role === "spinbutton" || AMOUNT.test(`${namesOf(input)} ${input.className}`)
  );
}

/** True for a text field whose attributes do not rule it out. */
export function isTextField(target: unknown): target is HTMLInputElement {
  const input = target as HTMLInputElement | undefined;
  if (input?.localName !== "input") return false;
  // Amounts use `tel` for its keypad. A swapped number field has the type `text` too.
  const isText = input.type === "tel" ? declaresAmount(input) : /^(?:text)?$/i.test(input.getAttribute("type") ?? "");
  // A field this short is one box of a code or a date.
  const isBox = input.maxLength >= 0 && input.maxLength < 3;
  return (
    isText &&
    !isBox &&
    !input.readOnly &&
    !/combo|search/.test(input.role ?? "") &&
    !exclusionOf(input) &&
    mayHoldAmount(input)
  );
}

/** The dearer half of the test, which reads labels and styles. */
export function isOpenToView(input: HTMLInputElement): boolean {
  const ids = input.getAttribute("aria-labelledby")?.split(" ") ?? [];
  const named = ids.map((id) => (input.getRootNode() as Document).getElementById(id));
  const labels = [...(input.labels ?? []), ...named].map((label) => label?.textContent).join();
  return !isTextHidden(input) && mayHoldAmount(input, labels);
}
