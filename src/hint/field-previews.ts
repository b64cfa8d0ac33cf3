import { autoUpdate } from "@floating-ui/dom";
import { drawnParentOf } from "../platform/opt-out";
import { element, lower, raise } from "./layer";

/** The text that a field would get, or that is skipped there. With no text, what the page shows stays in sight. */
export interface Preview {
  element: HTMLElement;
  text: string;
  state: "filled" | "rounded" | "skipped";
}

/** Component libraries draw a field's border on one of this many elements around it. */
const MOST_WRAPPERS = 3;

/** What the user sees as the field's edge. */
function frameOf(field: HTMLElement): Element {
  let each: Element | null = field;
  for (let depth = 0; each && depth <= MOST_WRAPPERS; depth++, each = each.parentElement) {
    const isLarge = each.clientHeight > 2 * field.offsetHeight || each.clientWidth > 3 * field.offsetWidth;
    if (isLarge || each.localName === "td") break;
    if (each.clientTop > 0) return each.querySelectorAll("input:not([type=hidden])").length > 1 ? field : each;
  }
  return field;
}

function placed(box: HTMLElement, { x, y, width, height }: DOMRect): HTMLElement {
  Object.assign(box.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
  return box;
}

function boxFor({ element: field, text, state }: Preview): HTMLElement[] {
  const own = field.getBoundingClientRect();
  const [middleX, middleY] = [own.x + own.width / 2, own.y + own.height / 2];
  if (middleX < 0 || middleY < 0 || middleX > innerWidth || middleY > innerHeight) return [];
  // The top layer is above everything, so a field that is scrolled out of its container gets no outline.
  const hits = (field.getRootNode() as Partial<DocumentOrShadowRoot>).elementsFromPoint?.(middleX, middleY) ?? [];
  // A disabled field may take no pointer events.
  if (!hits.includes(field.matches(":disabled") ? drawnParentOf(field)! : field)) return [];
  const frame = frameOf(field);
  const box = placed(element("div", state), frame.getBoundingClientRect());
  box.style.borderRadius = getComputedStyle(frame).borderRadius;
  box.dataset.part = state === "skipped" ? "fill-skipped" : "fill-target";
  if (!text) return [box];
  const { color, direction, fontFamily, fontSize, paddingLeft, paddingRight, textAlign } = getComputedStyle(field);
  const padding = `0 min(${paddingRight}, ${own.width / 8}px) 0 min(${paddingLeft}, ${own.width / 4}px)`;
  const value = placed(element("div", "", element("span", "", text)), own);
  Object.assign(value.style, { color, direction, fontFamily, fontSize, padding, textAlign });
  box.append(value);
  return [box];
}

/** Outlines the fields that an offer would fill, each with its new value, in our own layer. */
export class FieldPreviews {
  readonly #box = element("div", "previews");
  readonly #stopFollowing: () => void;
  #previews: Preview[] = [];

  constructor(anchor: HTMLElement) {
    this.#box.ariaHidden = "true";
    raise(this.#box);
    this.#stopFollowing = autoUpdate(anchor, null, () => this.draw());
  }

  show(previews: Preview[]): void {
    this.#previews = previews;
    this.draw();
  }

  draw(): void {
    this.#box.replaceChildren(...this.#previews.flatMap(boxFor));
  }

  remove(): void {
    this.#stopFollowing();
    lower(this.#box);
  }
}
