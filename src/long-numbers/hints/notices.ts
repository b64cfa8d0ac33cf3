import { type Advice, alertOf } from "../../hint/advice";
import { FieldHint } from "../../hint/field-hint";
import type { Presenter } from "../../hint/presenter";
import { focusedElement } from "../../platform/dom";

const NOTE_MS = 8000;
/** A note with an offer takes longer to read. */
const OFFER_MS = 20_000;

export interface NoticeOptions {
  /** Notices on one topic replace each other, wherever they stand. */
  topic?: string;
  /** A note that is no answer to a press must wait until the user sees it. */
  stays?: boolean;
  onDismiss?: () => void;
}

interface Notice {
  hint: FieldHint;
  anchor: HTMLElement;
  isWarning: boolean;
  topic?: string;
}

/** The hints about long numbers. Each stays at its field, or where that last stood. A warning stays, and a note passes. */
export class Notices {
  readonly #presenter: Presenter;
  readonly #boxes = new WeakMap<HTMLElement, DOMRect>();
  readonly #shown = new Set<Notice>();
  #lastPressed?: WeakRef<HTMLElement>;
  #lastEdited?: WeakRef<HTMLElement>;

  constructor(presenter: Presenter) {
    this.#presenter = presenter;
  }

  /** The field that the user edited last, while it is in the document. */
  get hasEditedField(): boolean {
    return this.#lastEdited?.deref()?.isConnected === true;
  }

  /** Where a number that is in no field is spoken of: where the user last acted. */
  get lastUsed(): HTMLElement {
    const pressed = this.#lastPressed?.deref();
    return (pressed?.isConnected ? pressed : (focusedElement() as HTMLElement | null)) ?? document.documentElement;
  }

  /** Notes where an element stands, in case it is gone by the time of the request. */
  locate(anchor: HTMLElement): DOMRect {
    if (anchor.checkVisibility()) this.#boxes.set(anchor, anchor.getBoundingClientRect());
    return this.#boxes.get(anchor) ?? new DOMRect();
  }

  locateOnce(anchor: HTMLElement): void {
    if (!this.#boxes.has(anchor)) requestAnimationFrame(() => this.locate(anchor));
  }

  notePress(target: EventTarget | undefined, fields: HTMLElement[]): void {
    if (target instanceof HTMLElement) this.#lastPressed = new WeakRef(target);
    for (const field of fields) this.locate(field);
  }

  show(anchor: HTMLElement, advice: Advice, { topic, stays, onDismiss }: NoticeOptions = {}): void {
    const isWarning = alertOf(advice) !== "";
    if (topic) this.withdrawTopic(topic);
    // A note never takes the place of a warning.
    this.#withdrawWhere((each) => !each.isWarning || (isWarning && each.anchor === anchor));
    const hint = new FieldHint(this.#presenter, onDismiss);
    this.#shown.add({ hint, anchor, isWarning, topic });
    hint.show({ anchor, lastBox: this.locate(anchor) }, advice);
    if (!isWarning && !stays) hint.hideAfter(advice.offers.length > 0 ? OFFER_MS : NOTE_MS);
  }

  /** An edit ends all that is said about its field, and every note. */
  noteEdit(field: HTMLElement): void {
    if (this.#lastEdited?.deref() !== field) this.#lastEdited = new WeakRef(field);
    this.#withdrawWhere(({ anchor, isWarning }) => anchor === field || !isWarning);
  }

  withdrawTopic(topic: string): void {
    this.#withdrawWhere((each) => each.topic === topic);
  }

  withdrawAll(): void {
    this.#withdrawWhere(() => true);
  }

  #withdrawWhere(isOver: (notice: Notice) => boolean): void {
    for (const notice of this.#shown) {
      if (notice.hint.anchor && !isOver(notice)) continue;
      this.#shown.delete(notice);
      notice.hint.hide();
    }
  }
}
