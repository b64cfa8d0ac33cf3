import type { Advice, Source } from "./advice";
import type { Presenter } from "./presenter";

/** The life of one hint at one element, from when it is first shown until it is hidden or dismissed. */
export class FieldHint {
  readonly #presenter: Presenter;
  readonly #onDismiss?: () => void;
  #source?: Source;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(presenter: Presenter, onDismiss?: () => void) {
    this.#presenter = presenter;
    this.#onDismiss = onDismiss;
  }

  /** The element that the hint is at. Undefined while it has nothing to say. */
  get anchor(): HTMLElement | undefined {
    return this.#source?.anchor;
  }

  /** Shows the advice, in place of any that this hint had. */
  show(place: Omit<Source, "onDismiss">, advice: Advice): void {
    if (this.anchor !== place.anchor) this.hide();
    this.#source ??= { anchor: place.anchor, onDismiss: () => this.#dismiss() };
    this.#presenter.show(Object.assign(this.#source, place), advice);
  }

  hideAfter(ms: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.hide(), ms);
  }

  hide(): void {
    const source = this.#source;
    if (!source) return;
    this.#source = undefined;
    clearTimeout(this.#timer);
    this.#presenter.withdraw(source);
  }

  #dismiss(): void {
    this.hide();
    this.#onDismiss?.();
  }
}
