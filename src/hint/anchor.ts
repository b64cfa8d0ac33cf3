import { overlaps } from "./obstacles";

/** What the hint points at. */
export interface Anchor {
  element: HTMLElement;
  /** Where the arrow should point, as a distance from the viewport's left edge. */
  pointAt?: () => number;
  /** The element's last known box. With it, the hint is a notice: it stays on screen when the element does not. */
  lastBox?: DOMRect;
}

/** An anchor as it is laid out now. */
export interface Target {
  box: DOMRect;
  /** The part of the page that is on screen, without scrollbars. */
  viewport: DOMRect;
  isRtl: boolean;
  arrowX?: number;
  /** The element whose scrolling ancestors can hide the box. Absent where the box only stands in for it. */
  element?: HTMLElement;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}

/** The part of a box that is in the viewport, or else the nearest stretch of the viewport's edge. */
function clipTo(viewport: DOMRect, { left, right, top, bottom }: DOMRect): DOMRect {
  const x = (value: number): number => clamp(value, viewport.left, viewport.right);
  const y = (value: number): number => clamp(value, viewport.top, viewport.bottom);
  return new DOMRect(x(left), y(top), x(right) - x(left), y(bottom) - y(top));
}

export function measure({ element, pointAt, lastBox }: Anchor): Target {
  const { offsetLeft = 0, offsetTop = 0, width = innerWidth, height = innerHeight } = visualViewport ?? {};
  const viewport = new DOMRect(offsetLeft, offsetTop, width, height);
  const isRtl = getComputedStyle(element).direction === "rtl";
  if (!lastBox) return { box: element.getBoundingClientRect(), viewport, isRtl, arrowX: pointAt?.(), element };
  // The whole page has no side to point at.
  if (element.contains(document.body)) return { box: viewport, viewport, isRtl };
  const isRendered = element.checkVisibility();
  const box = isRendered ? element.getBoundingClientRect() : lastBox;
  const target = { box: clipTo(viewport, box), viewport, isRtl };
  return isRendered && overlaps(box, viewport) ? { ...target, arrowX: pointAt?.(), element } : target;
}
