import {
  arrow,
  computePosition,
  flip,
  hide,
  offset,
  type Placement,
  type ReferenceElement,
  shift,
  size,
} from "@floating-ui/dom";

const GAP = 12;
const SCREEN_MARGIN = 4;
const ARROW_INSET = 18;
const MAX_WIDTH = 380;
const MIN_SIDE_ROOM = 120;

export interface HintParts {
  box: HTMLElement;
  card: HTMLElement;
  pointer: HTMLElement;
}

export interface Anchor {
  element: HTMLElement;
  /** Where the arrow should point, as a distance from the viewport's left edge. */
  pointAt?: () => number;
}

/** A sliver of the anchor, as tall as it is, at the place that the arrow points to. */
function sliverOf({ element, pointAt }: Anchor, isRtl: boolean): ReferenceElement {
  return {
    contextElement: element,
    getBoundingClientRect(): DOMRect {
      const { left, right, top, height, width } = element.getBoundingClientRect();
      const inset = Math.min(ARROW_INSET, width / 2);
      const x = pointAt?.() ?? (isRtl ? right - inset : left + inset);
      return new DOMRect(
        Math.max(left, SCREEN_MARGIN, Math.min(x, right - 1, innerWidth - SCREEN_MARGIN)),
        top,
        1,
        height,
      );
    },
  };
}

async function moveBeside(
  reference: ReferenceElement,
  { box, pointer }: HintParts,
  [placement, other]: [Placement, Placement],
): Promise<void> {
  const padding = SCREEN_MARGIN;
  box.style.maxHeight = "";
  box.style.maxWidth = `min(${MAX_WIDTH}px, 100% - ${2 * padding}px)`;
  const { x, y, middlewareData, ...result } = await computePosition(reference, box, {
    strategy: "fixed",
    placement,
    middleware: [
      offset({ mainAxis: GAP, alignmentAxis: -ARROW_INSET }),
      flip({ padding, crossAxis: false, fallbackPlacements: [other] }),
      shift({ padding }),
      size({
        padding,
        apply({ availableWidth, availableHeight }) {
          box.style.maxWidth = `${Math.max(0, Math.min(MAX_WIDTH, availableWidth))}px`;
          box.style.maxHeight = `${Math.max(0, availableHeight)}px`;
        },
      }),
      arrow({ element: pointer, padding: 9 }),
    ],
  });
  const pixels = (length: number | undefined): string => (length === undefined ? "" : `${length}px`);
  box.dataset.side = result.placement.split("-")[0];
  Object.assign(box.style, { left: pixels(Math.round(x)), top: pixels(Math.round(y)) });
  Object.assign(pointer.style, { left: pixels(middlewareData.arrow?.x), top: pixels(middlewareData.arrow?.y) });
}

/**
 * Puts the hint above its anchor, because suggestions, the browser's own bubble and the next control are below.
 * Short of room it goes below, then grows tighter, then moves to the side.
 */
export async function place(anchor: Anchor, parts: HintParts): Promise<void> {
  const { element } = anchor;
  const { box, card } = parts;
  const isRtl = getComputedStyle(element).direction === "rtl";
  const sliver = sliverOf(anchor, isRtl);
  const overAndUnder: [Placement, Placement] = isRtl ? ["top-end", "bottom-end"] : ["top-start", "bottom-start"];
  const isCutOff = (): boolean => card.scrollHeight > card.clientHeight + 1;

  box.classList.remove("cramped");
  await moveBeside(sliver, parts, overAndUnder);
  if (isCutOff()) {
    box.classList.add("cramped");
    await moveBeside(sliver, parts, overAndUnder);
    const { left, right } = element.getBoundingClientRect();
    if (isCutOff() && Math.max(left, innerWidth - right) >= MIN_SIDE_ROOM) {
      await moveBeside(element, parts, left > innerWidth - right ? ["left", "left"] : ["right", "right"]);
    }
  }
  const { middlewareData } = await computePosition(element, box, { strategy: "fixed", middleware: [hide()] });
  box.style.visibility =
    middlewareData.hide?.referenceHidden || !element.checkVisibility({ visibilityProperty: true }) ? "hidden" : "";
}
