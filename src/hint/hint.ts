import { autoUpdate } from "@floating-ui/dom";
import { element, lower, raise } from "./layer";
import { type Anchor, type HintParts, place } from "./place";

export interface HintContent {
  error?: string;
  warning?: string;
  note?: string;
  offers: { label: string; keys: string }[];
}

function part(name: string, text: string): HTMLElement {
  const created = element("div", "", text);
  created.dataset.part = name;
  return created;
}

function contains(box: Element, x: number, y: number): boolean {
  const { left, right, top, bottom } = box.getBoundingClientRect();
  return x >= left && x < right && y >= top && y < bottom;
}

/** The floating hint. It shows what it is given beside an anchor, and never takes focus. */
export class Hint {
  private readonly parts: HintParts;
  private offers: HTMLElement[] = [];
  private anchor?: Anchor;
  private stopFollowing?: () => void;
  private placing = Promise.resolve();

  constructor(language: string) {
    const card = element("div", "card");
    const pointer = element("div", "arrow");
    const box = element("div", "hint", card, pointer);
    box.dataset.part = "hint";
    box.lang = language;
    // A scroller would be a tab stop.
    card.tabIndex = -1;
    this.parts = { box, card, pointer };
  }

  show(anchor: Anchor, content: HintContent): void {
    const { box, card } = this.parts;
    this.offers = content.offers.map(({ label, keys }) => {
      const offer = part("fix", label);
      offer.dataset.keys = keys;
      return offer;
    });
    const [error, warning, note] = (["error", "warning", "note"] as const).map((name) =>
      content[name] ? [part(name, content[name])] : [],
    );
    card.replaceChildren(...[error, warning, note, this.offers].flatMap((each) => each ?? []));

    const isFollowing = this.anchor?.element === anchor.element && box.isConnected;
    this.anchor = anchor;
    if (isFollowing) return this.move();
    this.stopFollowing?.();
    raise(box);
    this.stopFollowing = autoUpdate(anchor.element, box, () => this.move());
  }

  hide(): void {
    if (!this.anchor) return;
    this.stopFollowing?.();
    this.anchor = this.stopFollowing = undefined;
    lower(this.parts.box);
  }

  /** Outside a modal dialog the hint is inert and no event reaches it, so presses are hit-tested. */
  hitTest(x: number, y: number): { offerIndex: number } | undefined {
    const { box } = this.parts;
    if (!this.anchor || box.style.visibility === "hidden" || !contains(box, x, y)) return undefined;
    return { offerIndex: this.offers.findIndex((offer) => contains(offer, x, y)) };
  }

  /** Placing takes several passes over one box, so two must not interleave. */
  private move(): void {
    this.placing = this.placing.then(() => this.anchor && place(this.anchor, this.parts)).catch(() => this.hide());
  }
}
