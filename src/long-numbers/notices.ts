import { type Advice, alertOf, type Source } from "../hint/advice";
import type { Presenter } from "../hint/presenter";

const NOTE_MS = 8000;

/** The hints about long numbers. Each stays at its field, or where that last stood. A warning stays, and a note passes. */
export class Notices {
  readonly #presenter: Presenter;
  readonly #boxes = new WeakMap<HTMLElement, DOMRect>();
  readonly #shown = new Set<Source & { isWarning: boolean }>();

  constructor(presenter: Presenter) {
    this.#presenter = presenter;
  }

  /** Notes where an element stands, in case it is gone by the time of the request. */
  locate(anchor: HTMLElement): DOMRect {
    if (anchor.checkVisibility()) this.#boxes.set(anchor, anchor.getBoundingClientRect());
    return this.#boxes.get(anchor) ?? new DOMRect();
  }

  isLocated(anchor: HTMLElement): boolean {
    return this.#boxes.has(anchor);
  }

  show(anchor: HTMLElement, advice: Advice, onDismiss?: () => void): void {
    const isWarning = alertOf(advice) !== "";
    // A note never takes the place of a warning.
    this.#withdrawWhere((each) => each.anchor === anchor && (isWarning || !each.isWarning));
    const notice = {
      anchor,
      isWarning,
      lastBox: this.locate(anchor),
      onDismiss: (): void => {
        this.#shown.delete(notice);
        onDismiss?.();
      },
    };
    this.#shown.add(notice);
    this.#presenter.show(notice, advice);
    if (!isWarning && advice.offers.length === 0) {
      setTimeout(() => this.#withdrawWhere((each) => each === notice), NOTE_MS);
    }
  }

  /** An edit ends all that is said about its field, and every note. */
  noteEdit(field: HTMLElement | undefined): void {
    this.#withdrawWhere(({ anchor, isWarning }) => anchor === field || !isWarning);
  }

  withdrawAll(): void {
    this.#withdrawWhere(() => true);
  }

  #withdrawWhere(isOver: (notice: Source & { isWarning: boolean }) => boolean): void {
    for (const notice of this.#shown) {
      if (!isOver(notice)) continue;
      this.#shown.delete(notice);
      this.#presenter.withdraw(notice);
    }
  }
}
