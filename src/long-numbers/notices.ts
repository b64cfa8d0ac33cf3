import { type Advice, alertOf, type Source } from "../hint/advice";
import type { Presenter } from "../hint/presenter";

const NOTE_MS = 8000;

interface Notice extends Source {
  lastBox: DOMRect;
  isDismissed?: boolean;
  timer?: ReturnType<typeof setTimeout>;
}

/** What the hint says of each field's number, at the field or where it last stood. A warning stays, and a note passes. */
export class Notices {
  readonly #presenter: Presenter;
  readonly #notices = new WeakMap<HTMLInputElement, Notice>();

  constructor(presenter: Presenter) {
    this.#presenter = presenter;
  }

  /** Notes where the field stands, in case it is gone by the time of the request. */
  locate(input: HTMLInputElement): Notice {
    const notice: Notice = this.#notices.get(input) ?? {
      anchor: input,
      lastBox: new DOMRect(),
      onDismiss: () => (notice.isDismissed = true),
    };
    if (input.checkVisibility()) notice.lastBox = input.getBoundingClientRect();
    this.#notices.set(input, notice);
    return notice;
  }

  isLocated(input: HTMLInputElement): boolean {
    return this.#notices.has(input);
  }

  show(input: HTMLInputElement, advice: Advice): void {
    const notice = this.locate(input);
    // A page that polls with the number must not bring a dismissed warning back by itself.
    if (notice.isDismissed && !navigator.userActivation.isActive) return;
    clearTimeout(notice.timer);
    this.#presenter.show(notice, advice);
    if (!alertOf(advice)) notice.timer = setTimeout(() => this.withdraw(input), NOTE_MS);
  }

  withdraw(input: HTMLInputElement): void {
    const notice = this.#notices.get(input);
    if (!notice) return;
    notice.isDismissed = false;
    clearTimeout(notice.timer);
    this.#presenter.withdraw(notice);
  }
}
