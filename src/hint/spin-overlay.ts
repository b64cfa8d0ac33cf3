import { autoUpdate } from "@floating-ui/dom";
import { element, lower, raise } from "./layer";

/** A picture of two spin buttons over an anchor. It takes no events: they go to the anchor beneath. */
export class SpinOverlay {
  readonly #anchor: HTMLElement;
  readonly #area: () => DOMRect;
  readonly #up = element("div");
  readonly #down = element("div");
  readonly #box = element("div", "spin", this.#up, this.#down);
  #stopFollowing: () => void;

  constructor(anchor: HTMLElement, area: () => DOMRect) {
    this.#anchor = anchor;
    this.#area = area;
    // Measuring just before the next paint forces no extra layout.
    const frame = requestAnimationFrame(() => {
      this.#box.style.color = getComputedStyle(anchor).color;
      this.#stopFollowing = autoUpdate(anchor, null, () => this.#move());
      raise(this.#box);
    });
    this.#stopFollowing = () => cancelAnimationFrame(frame);
  }

  /** Highlights the upper button for 1, the lower for -1, and neither for 0. */
  point(direction: number): void {
    this.#up.classList.toggle("pointed", direction > 0);
    this.#down.classList.toggle("pointed", direction < 0);
  }

  remove(): void {
    this.#stopFollowing();
    lower(this.#box);
  }

  #move(): void {
    const { x, y, width, height } = this.#area();
    const root = this.#anchor.getRootNode() as Partial<DocumentOrShadowRoot>;
    // The top layer is above everything, so the buttons are hidden when something covers or clips the anchor.
    const isUncovered = root.elementFromPoint?.(x + width / 2, y + height / 2) === this.#anchor;
    Object.assign(this.#box.style, {
      left: `${x}px`,
      top: `${y}px`,
      width: `${width}px`,
      height: `${height}px`,
      visibility: isUncovered ? "" : "hidden",
    });
  }
}
