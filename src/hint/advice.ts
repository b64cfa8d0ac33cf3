export interface Offer {
  label: string;
  /** The value that the offer enters, where it enters one. */
  value?: string;
  take: () => void;
}

/** What the hint has to say. */
export interface Advice {
  error?: string;
  warning?: string;
  note?: string;
  offers: Offer[];
  /** The index of the character at fault in the anchor's text. */
  at?: number;
}

/** Whoever has advice to give about an element. */
export interface Source {
  readonly anchor: HTMLInputElement;
  /**
   * Where the anchor last stood. Advice from a source that has this is a notice: it stays on screen when its anchor
   * is scrolled away or removed, and shows that it can be closed.
   */
  readonly lastBox?: DOMRect;
  /** The user has dismissed the advice, and it is withdrawn. */
  onDismiss?(): void;
}

export function alertOf({ error, warning }: Advice): string {
  return error && warning ? `${error} ${warning}` : (error ?? warning ?? "");
}
