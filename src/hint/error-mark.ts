import { autoUpdate } from "@floating-ui/dom";
import { element, lower, raise } from "./layer";

/** A dashed frame and an exclamation mark over a field. It is drawn in our own layer, which no style of the page reaches. */
export class ErrorMark {
  readonly #anchor: HTMLInputElement;
  readonly #box = element("div", "error-mark");
  readonly #stopFollowing: () => void;

  constructor(anchor: HTMLInputElement) {
    this.#anchor = anchor;
    this.#box.dataset.part = "error-mark";
    // Screen readers have the field's `aria-invalid`.
    this.#box.ariaHidden = "true";
    raise(this.#box);
    this.#stopFollowing = autoUpdate(anchor, null, () => this.move());
  }

  move(): void {
    const { x, y, width, height } = this.#anchor.getBoundingClientRect();
    const { borderRadius, direction } = getComputedStyle(this.#anchor);
    // The top layer is above everything, so the mark is hidden when something covers or clips the field.
    const isUncovered = [0.2, 0.8].every((down) => this.#isAnchorAt(x + width / 2, y + height * down));
    Object.assign(this.#box.style, {
      left: `${x}px`,
      top: `${y}px`,
      width: `${width}px`,
      height: `${height}px`,
      borderRadius,
      direction,
      visibility: isUncovered ? "" : "hidden",
    });
  }

  remove(): void {
    this.#stopFollowing();
    lower(this.#box);
  }

  /** A floating label may lie over its own field. */
  #isAnchorAt(x: number, y: number): boolean {
    const anchor = this.#anchor;
    const root = anchor.getRootNode() as Partial<DocumentOrShadowRoot>;
    const [top, ...below] = root.elementsFromPoint?.(x, y) ?? [];
    return top === anchor || (top?.closest("label")?.control === anchor && below.includes(anchor));
  }
}
