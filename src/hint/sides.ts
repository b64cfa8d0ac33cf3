import type { Placement, ReferenceElement, Side } from "@floating-ui/dom";
import { clamp, type Target } from "./anchor";

export const GAP = 12;
export const SCREEN_MARGIN = 4;
/** How far the arrow is from the corners of the anchor and of the hint. */
export const ARROW_INSET = 18;

/** A place for the hint, and how much is against it even where it covers nothing. */
export interface Choice {
  placement: Placement;
  cost: number;
}

export function sideOf(placement: Placement): Side {
  return placement.split("-")[0] as Side;
}

function isVertical(side: Side): boolean {
  return side === "top" || side === "bottom";
}

/** The places to try, the best first. Their costs are in lines of covered text. */
export function choicesFor({ isRtl, arrowX }: Target): Choice[] {
  const [near, far] = isRtl ? (["end", "start"] as const) : (["start", "end"] as const);
  const [before, after] = isRtl ? (["right", "left"] as const) : (["left", "right"] as const);
  // From the side, the arrow cannot point at a character.
  const beside = arrowX === undefined ? 0 : 20;
  // The browser's suggestions and its validation message open below the field.
  const below = 10;
  return [
    { placement: `top-${near}`, cost: 0 },
    { placement: after, cost: beside },
    { placement: `${after}-end`, cost: beside },
    { placement: `${after}-start`, cost: beside },
    { placement: `top-${far}`, cost: 2 },
    { placement: before, cost: beside + 2 },
    { placement: `bottom-${near}`, cost: below },
    { placement: `bottom-${far}`, cost: below + 2 },
  ];
}

/** How far a hint can reach from one side of its anchor before it leaves the screen. */
export function spaceAt(side: Side, { box, viewport }: Target): number {
  const outwards = side === "top" || side === "left" ? -1 : 1;
  return (viewport[side] - box[side]) * outwards - GAP - SCREEN_MARGIN;
}

export function fitsAt(side: Side, target: Target, { width, height }: DOMRect): boolean {
  if (isVertical(side)) return height <= spaceAt(side, target);
  return width <= spaceAt(side, target) && height <= target.viewport.height - 2 * SCREEN_MARGIN;
}

/** A line across the anchor, one pixel thick, at whose end the arrow points. */
export function referenceFor(placement: Placement, { box, viewport, arrowX, element }: Target): ReferenceElement {
  const inset = Math.min(ARROW_INSET, box.width / 2);
  const wanted = arrowX ?? (placement.endsWith("end") ? box.right - inset : box.left + inset);
  const x = clamp(
    clamp(wanted, viewport.left + SCREEN_MARGIN, viewport.right - SCREEN_MARGIN),
    box.left,
    box.right - 1,
  );
  const line = isVertical(sideOf(placement))
    ? new DOMRect(x, box.top, 1, box.height)
    : new DOMRect(box.left, box.top + box.height / 2, box.width, 1);
  return { contextElement: element, getBoundingClientRect: () => line };
}
