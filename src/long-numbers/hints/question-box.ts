import type { Advice, Source } from "../../hint/advice";
import { FieldHint } from "../../hint/field-hint";
import type { Presenter } from "../../hint/presenter";
import type { RelayedQuestion } from "../../settings/messages";
import { hasSameOriginTop, isFrameInSight, tellBackground } from "./frames";
import type { Notices } from "./notices";

/** How often it is checked that the question can still be seen. */
const SIGHT_CHECK_MS = 400;

interface Callbacks {
  onDismiss: () => void;
  /** No frame can show the question. */
  onUnseen: () => void;
}

interface Shown extends Callbacks {
  advice: Advice;
  place?: Source;
}

/**
 * Shows the one question of a frame, and keeps it in sight. Where its own place will not do, the top frame draws it, and
 * the keys work in both. A frame of another origin can only move it to where the user last pressed.
 */
export class QuestionBox {
  readonly #presenter: Presenter;
  readonly #notices: Notices;
  readonly #hint: FieldHint;
  #shown?: Shown;
  #checker?: ReturnType<typeof setInterval>;
  /** The questions that this frame draws for others, by their frames' ids. */
  readonly #drawnForOthers = new Map<number, FieldHint>();

  constructor(presenter: Presenter, notices: Notices) {
    this.#presenter = presenter;
    this.#notices = notices;
    this.#hint = new FieldHint(presenter, () => this.#shown?.onDismiss());
  }

  show(anchor: HTMLElement, advice: Advice, callbacks: Callbacks): void {
    this.hide();
    const shown = (this.#shown = { ...callbacks, advice });
    this.#drawAt(shown, anchor, !isFrameInSight() && hasSameOriginTop());
    this.#checker = setInterval(() => void this.#check(shown), SIGHT_CHECK_MS);
  }

  hide(): void {
    const place = this.#shown?.place;
    this.#shown = undefined;
    clearInterval(this.#checker);
    this.#hint.hide();
    if (place?.isDrawnElsewhere) void tellBackground({ name: "askInTop" });
  }

  /** The user has answered in the top frame. Without an index, the question was dismissed. */
  takeAnswer(index: number | undefined): void {
    const offer = this.#shown?.advice.offers[index ?? -1];
    if (offer) offer.take();
    else this.#shown?.onDismiss();
  }

  /** Draws another frame's question, or takes it away. */
  drawFor(frameId: number, question: RelayedQuestion | undefined): void {
    this.#drawnForOthers.get(frameId)?.hide();
    this.#drawnForOthers.delete(frameId);
    if (!question) return;
    const answer = (index?: number): void => {
      this.drawFor(frameId, undefined);
      void tellBackground({ name: "answerFromTop", frameId, index });
    };
    const anchor = (document.activeElement as HTMLElement | null) ?? document.documentElement;
    const hint = new FieldHint(this.#presenter, () => answer());
    this.#drawnForOthers.set(frameId, hint);
    const offers = question.offers.map((offer, index) => ({ ...offer, take: () => answer(index) }));
    hint.show(
      { anchor, lastBox: anchor.getBoundingClientRect(), isQuestion: true, isSilent: true },
      { ...question, offers },
    );
  }

  #drawAt(shown: Shown, anchor: HTMLElement, isDrawnElsewhere: boolean): void {
    const { advice } = shown;
    this.#hint.hide();
    shown.place = { anchor, lastBox: this.#notices.locate(anchor), isQuestion: true, isDrawnElsewhere };
    this.#hint.show(shown.place, advice);
    if (!isDrawnElsewhere) return;
    const question = { ...advice, offers: advice.offers.map(({ label, keys }) => ({ label, keys })) };
    void tellBackground({ name: "askInTop", question }).then((isSeen) => {
      if (isSeen !== true && this.#shown === shown) shown.onUnseen();
    });
  }

  async #check(shown: Shown): Promise<void> {
    const { place } = shown;
    // A tab that the user has only switched away from keeps waiting.
    if (document.hidden || !place || place.isDrawnElsewhere) return;
    this.#presenter.redrawIfRemoved();
    if (window === top) return;
    const isSeen =
      innerWidth * innerHeight > 0 &&
      (isFrameInSight() || !frameElement) &&
      (await this.#presenter.isOnScreen(SIGHT_CHECK_MS));
    if (isSeen || document.hidden || this.#shown !== shown || shown.place !== place) return;
    const { lastUsed } = this.#notices;
    if (hasSameOriginTop()) this.#drawAt(shown, place.anchor, true);
    else if (place.anchor !== lastUsed) this.#drawAt(shown, lastUsed, false);
    else shown.onUnseen();
  }
}
