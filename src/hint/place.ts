import { arrow, computePosition, hide, type Placement } from "@floating-ui/dom";
import { type Anchor, clamp, measure, type Target } from "./anchor";
import { besideAnchor, type SideChooser } from "./side-chooser";
import { GAP, referenceFor, SCREEN_MARGIN, sideOf, spaceAt } from "./sides";

const MIN_WIDTH = 104;

export interface HintParts {
  box: HTMLElement;
  card: HTMLElement;
  pointer: HTMLElement;
}

function moveTo(box: HTMLElement, x: number, y: number): void {
  box.style.translate = `${Math.round(x)}px ${Math.round(y)}px`;
}

async function moveBeside(target: Target, placement: Placement, { box, pointer }: HintParts): Promise<void> {
  const { x, y, middlewareData } = await computePosition(referenceFor(placement, target), box, {
    strategy: "fixed",
    placement,
    middleware: [...besideAnchor(), arrow({ element: pointer, padding: 9 }), hide()],
  });
  const isAnchorHidden = !target.element || middlewareData.hide?.referenceHidden;
  box.dataset.side = sideOf(placement);
  box.style.visibility = isAnchorHidden && !box.matches(".notice") ? "hidden" : "";
  pointer.style.visibility = isAnchorHidden ? "hidden" : "";
  pointer.style.translate = `${middlewareData.arrow?.x ?? 0}px ${middlewareData.arrow?.y ?? 0}px`;
  moveTo(box, x, y);
}

/** Puts a notice at the top or the bottom of the screen, whichever covers less of its anchor. */
function moveToEdge({ box: anchor, viewport, element, isRtl }: Target, { box, pointer }: HintParts): void {
  const maxHeight = viewport.height - 2 * SCREEN_MARGIN;
  box.classList.remove("compact");
  box.classList.toggle("compact", box.offsetHeight > maxHeight);
  box.style.maxHeight = `${maxHeight}px`;
  box.style.visibility = "";
  pointer.style.visibility = "hidden";
  const { width, height } = box.getBoundingClientRect();
  // In an editor, the ends of the lines have the least text.
  const atLineEnd = isRtl ? anchor.left + GAP : anchor.right - GAP - width;
  const x = element ? atLineEnd : anchor.left + (anchor.width - width) / 2;
  const isAtTop = anchor.top - viewport.top >= viewport.bottom - anchor.bottom;
  moveTo(
    box,
    clamp(x, viewport.left + SCREEN_MARGIN, viewport.right - SCREEN_MARGIN - width),
    isAtTop ? viewport.top + SCREEN_MARGIN : viewport.bottom - SCREEN_MARGIN - height,
  );
}

/** Limits a hint that fits nowhere to the side with the most space, where its text wraps or scrolls. */
function shrinkToFit(target: Target, { box }: HintParts): Placement {
  const across = spaceAt("left", target) > spaceAt("right", target) ? "left" : "right";
  if (spaceAt(across, target) >= MIN_WIDTH) {
    box.style.maxWidth = `${Math.min(box.offsetWidth + 1, spaceAt(across, target))}px`;
    box.style.maxHeight = `${target.viewport.height - 2 * SCREEN_MARGIN}px`;
    return across;
  }
  const side = spaceAt("top", target) >= spaceAt("bottom", target) ? "top" : "bottom";
  box.style.maxHeight = `${Math.max(0, spaceAt(side, target))}px`;
  return `${side}-${target.isRtl ? "end" : "start"}`;
}

/**
 * Puts the hint beside its anchor. Where it fits on no side it gets a compact style. If that is not enough, a notice
 * covers its anchor, and any other hint shrinks, since the user is typing there.
 */
export async function place(anchor: Anchor, parts: HintParts, sides: SideChooser): Promise<void> {
  const { box, card } = parts;
  // Each change of a style costs a layout, so a hint that has space gets none but its position.
  box.style.maxWidth = box.style.maxHeight = "";
  box.classList.toggle("compact", false);
  const target = measure(anchor);
  let placement = await sides.choose(target);
  if (!placement) {
    box.classList.add("compact");
    placement = await sides.choose(target);
  }
  if (!placement && anchor.lastBox) moveToEdge(target, parts);
  else await moveBeside(target, placement ?? shrinkToFit(target, parts), parts);
  box.classList.toggle("scrolls", !placement && card.scrollHeight > card.clientHeight + 1);
}
