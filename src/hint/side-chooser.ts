import { computePosition, type Middleware, offset, type Placement, shift } from "@floating-ui/dom";
import type { Target } from "./anchor";
import { CONTROL_COST, findObstacles, type Obstacle, overlaps } from "./obstacles";
import { ARROW_INSET, choicesFor, fitsAt, GAP, referenceFor, SCREEN_MARGIN, sideOf } from "./sides";

/** How far from its anchor a large hint reaches. */
const REACH_X = 400;
const REACH_Y = 200;

/** Sets the hint off from its anchor, and slides it along that side to keep it on screen. */
export function besideAnchor(): Middleware[] {
  return [offset({ mainAxis: GAP, alignmentAxis: -ARROW_INSET }), shift({ padding: SCREEN_MARGIN })];
}

/** Chooses the side of one anchor where the hint covers least, and keeps to it so that the hint does not jump. */
export class SideChooser {
  readonly #anchor: HTMLElement;
  readonly #hint: HTMLElement;
  /** The choice, with the largest size that it was checked for and the cost of what it covered then. */
  #chosen?: { placement: Placement; width: number; height: number; cost: number };
  /** What was around the anchor while it stood at `origin`. Keys do not search the page again. */
  #nearby?: { origin: DOMRect; obstacles: Obstacle[] };

  constructor(anchor: HTMLElement, hint: HTMLElement) {
    this.#anchor = anchor;
    this.#hint = hint;
  }

  /** Undefined where the hint fits on no side. */
  async choose(target: Target): Promise<Placement | undefined> {
    const size = this.#hint.getBoundingClientRect();
    if (await this.#canStay(target, size)) return this.#chosen?.placement;
    const choices = choicesFor(target).filter(({ placement }) => fitsAt(sideOf(placement), target, size));
    if (choices.length === 0) return undefined;

    this.#nearby = undefined;
    let least = Infinity;
    for (const { placement, cost: ownCost } of choices) {
      if (ownCost >= least) continue;
      const cost = await this.#coveredAt(placement, target, size);
      if (ownCost + cost >= least) continue;
      least = ownCost + cost;
      this.#chosen = { placement, width: size.width, height: size.height, cost };
    }
    return this.#chosen?.placement;
  }

  /** A hint moves only when it has run out of space, or has grown over a control that it could avoid. */
  async #canStay(target: Target, size: DOMRect): Promise<boolean> {
    const chosen = this.#chosen;
    if (!chosen || !fitsAt(sideOf(chosen.placement), target, size)) return false;
    if (size.width <= chosen.width && size.height <= chosen.height) return true;
    chosen.width = Math.max(chosen.width, size.width);
    chosen.height = Math.max(chosen.height, size.height);
    // Where every side covered a control, as in a grid, moving would gain nothing.
    return chosen.cost >= CONTROL_COST || (await this.#coveredAt(chosen.placement, target, size)) < CONTROL_COST;
  }

  /** The total cost of what the hint would cover. */
  async #coveredAt(placement: Placement, target: Target, { width, height }: DOMRect): Promise<number> {
    const { box } = target;
    const area = new DOMRect(box.x - REACH_X, box.y - REACH_Y, box.width + 2 * REACH_X, box.height + 2 * REACH_Y);
    const { origin, obstacles } = (this.#nearby ??= { origin: box, obstacles: findObstacles(this.#anchor, area) });
    const { x, y } = await computePosition(referenceFor(placement, target), this.#hint, {
      strategy: "fixed",
      placement,
      middleware: besideAnchor(),
    });
    // The obstacles have scrolled with the anchor since they were measured.
    const covered = new DOMRect(x + origin.x - box.x, y + origin.y - box.y, width, height);
    return obstacles.reduce((sum, each) => sum + (overlaps(each.box, covered) ? each.cost : 0), 0);
  }
}
