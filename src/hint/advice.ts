/** Alt+Enter, Alt+Shift+Enter and Escape. */
export type OfferKeys = "first" | "second" | "escape";

export interface Offer {
  label: string;
  /** The value that the offer enters, where it enters one. */
  value?: string;
  /** Without them, the first two offers get the keys in their order. */
  keys?: OfferKeys;
  /** As the first offer, it is taken by a plain Enter in its field too. */
  isDefault?: boolean;
  take: () => void;
}

/** The content of one hint. */
export interface Advice {
  error?: string;
  /** Stands in place of an error where the offers are good news: a fill, a conversion or a sum. They then come first. */
  explanation?: string;
  warning?: string;
  /** Numbers to compare, which stand one above the other under the warning. */
  numbers?: { label: string; number: string }[];
  note?: string;
  /** The note is the result of a sum, which Enter puts in. */
  isResult?: boolean;
  offers: Offer[];
  /** The index of the character at fault in the anchor's text. */
  at?: number;
}

/** The owner of some advice about an element. */
export interface Source {
  readonly anchor: HTMLElement;
  /**
   * Where the anchor last stood. Advice from a source that has this is a notice: it stays on screen when its anchor
   * is scrolled away or removed, and shows that it can be closed.
   */
  readonly lastBox?: DOMRect;
  /** It is about a paste that the page has yet to get. It comes before an error, and the Escape that ends it is not the page's. */
  readonly holdsPaste?: boolean;
  /** The user has dismissed the advice, and it is withdrawn. */
  onDismiss?(): void;
}

export function keysOf({ keys }: Offer, index: number): OfferKeys | undefined {
  return keys ?? (["first", "second"] as const)[index];
}

/** What the user must be told at once. */
export function alertOf({ error, explanation, warning }: Advice): string {
  return [error, explanation, warning].filter(Boolean).join(" ");
}
