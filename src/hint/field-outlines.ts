import { autoUpdate } from "@floating-ui/dom";
import { element, lower, raise } from "./layer";

/** No event tells when the page has drawn its fields anew. */
const REDRAW_MS = 250;

function outlineOf(field: HTMLElement): HTMLElement[] {
  const { x, y, width, height } = field.getBoundingClientRect();
  const [middleX, middleY] = [x + width / 2, y + height / 2];
  if (middleX < 0 || middleY < 0 || middleX > innerWidth || middleY > innerHeight) return [];
  // The top layer is above everything, so a field that is scrolled out of its container gets no outline.
  const root = field.getRootNode() as Partial<DocumentOrShadowRoot>;
  if (!root.elementsFromPoint?.(middleX, middleY).includes(field)) return [];
  const outline = element("div");
  const { borderRadius } = getComputedStyle(field);
  outline.dataset.part = "fill-target";
  Object.assign(outline.style, {
    left: `${x}px`,
    top: `${y}px`,
    width: `${width}px`,
    height: `${height}px`,
    borderRadius,
  });
  return [outline];
}

/** Outlines the fields that an offer would fill, in our own layer. */
export class FieldOutlines {
  readonly #box = element("div", "outlines");
  readonly #stopFollowing: () => void;
  readonly #timer: ReturnType<typeof setInterval>;

  constructor(anchor: HTMLElement, fields: () => HTMLElement[]) {
    const draw = (): void => this.#box.replaceChildren(...fields().flatMap(outlineOf));
    this.#box.ariaHidden = "true";
    raise(this.#box);
    this.#stopFollowing = autoUpdate(anchor, null, draw);
    this.#timer = setInterval(draw, REDRAW_MS);
  }

  remove(): void {
    this.#stopFollowing();
    clearInterval(this.#timer);
    lower(this.#box);
  }
}
