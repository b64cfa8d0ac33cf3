// What a page calls a field.

/** What the markup calls the field, with `cardNumber` and `card_number` as two words. */
export function namesOf(element: Element): string {
  const names = ["name", "id", "placeholder", "aria-label", "autocomplete"].map((name) => element.getAttribute(name));
  return names.join().replace(/_|(?<=[a-z])(?=[A-Z\d])/g, " ");
}

export function labelsOf(element: Element): string {
  const ids = element.getAttribute("aria-labelledby")?.split(" ") ?? [];
  const named = ids.map((id) => (element.getRootNode() as Partial<Document>).getElementById?.(id));
  return [...((element as HTMLInputElement).labels ?? []), ...named].map((label) => label?.textContent).join();
}

/** The field's names and labels in lower case, with commas between. */
export function namesAndLabelsOf(element: Element): string {
  return `${namesOf(element)},${labelsOf(element)}`.toLowerCase();
}

/** Each of the names as words, with one space on each side of each word. `\b` knows only Latin letters. */
export function wordsIn(names: string): string[] {
  // These ranges are punctuation. `\p{L}` would take a millisecond to compile, in the first key of any text field.
  return names
    .split(",")
    .map((name) => ` ${name} `.replace(/[\s!-/:-@[-`{-¿\u2000-\u206f\u3000-\u3004\uff01-\uff20]+/g, " "));
}

export function mentionsAmount(names: string): boolean {
  return /amount|price|money|currency|quantity|betrag|preis\b|menge\b|montant|\b(?:amt|qty|sum|summe|total|cost|fee|limit|balance|valor|prix|precio|preço|importe)\b|сумма|цена|金[額额]|価格|价格|مبلغ|سعر|\p{Sc} ?\d/iu.test(
    names,
  );
}
