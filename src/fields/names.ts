/** A stem counts inside a longer word too. */
export interface Words {
  stems: string[];
  words: string[];
}

const AMOUNT: Words = {
  stems: "amount price money currency betrag montant".split(" "),
  words: "amt sum total cost fee limit balance valor".split(" "),
};

/** What the markup calls the field, with `cardNumber` and `card_number` as two words. */
export function namesOf(element: Element): string {
  const names = ["name", "id", "placeholder", "aria-label", "autocomplete"].map((name) => element.getAttribute(name));
  return names.join().replace(/_|(?<=[a-z])(?=[A-Z\d])/g, " ");
}

/** The text of the field's labels. */
export function labelsOf(element: Element): string {
  const ids = element.getAttribute("aria-labelledby")?.split(" ") ?? [];
  const named = ids.map((id) => (element.getRootNode() as Partial<Document>).getElementById?.(id));
  return [...((element as HTMLInputElement).labels ?? []), ...named].map((label) => label?.textContent).join();
}

export function mentions({ stems, words }: Words, names: string): boolean {
  const lower = names.toLowerCase();
  return stems.some((stem) => lower.includes(stem)) || lower.split(/\W+/).some((word) => words.includes(word));
}

export function mentionsAmount(names: string): boolean {
  return mentions(AMOUNT, names) || /\p{Sc} ?\d/u.test(names);
}
