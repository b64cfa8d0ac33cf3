/** What the user has entered in place of a field's whole text. */
export interface EnteredText {
  readonly text: string;
  readonly isTyped: boolean;
  /** The field's text before the user's first edit, which shows how the page writes numbers. */
  readonly original: string;
  /** The field's text when this entry began, and the parts of it that stood around the selection. */
  readonly previous: string;
  readonly before: string;
  readonly after: string;
}

/** A currency's sign or code, or a short word after a zero. */
const CURRENCY_OR_UNIT = /\p{L}{0,2}\p{Sc}|[A-Z]{3}|(?<=0\s?)\p{L}{1,3}/u;
const CURRENCY_WORDS = ["kr", "zł", "Kč", "Rp", "Rs"];

/** True for a text with nothing but zeros, marks and a currency, as an amount field has before it is filled in. */
export function isBlank(text: string): boolean {
  const unit = CURRENCY_WORDS.find((word) => text.includes(word)) ?? CURRENCY_OR_UNIT;
  return !/(?!0)[\p{L}\p{Nd}]/u.test(text.replace(unit, ""));
}
