import type { Advice, Source } from "../../hint/advice";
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
  source?: Source;
}

/**
 * Shows the one question of a frame, and keeps it in sight. Where its own place will not do, the top frame draws it, and
 * the keys work in both. A frame of another origin can only move it to where the user last pressed.
 */
export class QuestionBox {
  readonly #presenter: Presenter;
  readonly #notices: Notices;
  #shown?: Shown;
  #checker?: ReturnType<typeof setInterval>;
  /** The questions that this frame draws for others, by their frames' ids. */
  readonly #drawnForOthers = new Map<number, Source>();

  constructor(presenter: Presenter, notices: Notices) {
    this.#presenter = presenter;
    this.#notices = notices;
  }

  show(anchor: HTMLElement, advice: Advice, callbacks: Callbacks): void {
    this.hide();
    const shown = (this.#shown = { ...callbacks, advice });
    this.#drawAt(shown, anchor, !isFrameInSight() && hasSameOriginTop());
    this.#checker = setInterval(() => void this.#check(shown), SIGHT_CHECK_MS);
  }

  hide(): void {
    const source = this.#shown?.source;
    this.#shown = undefined;
    clearInterval(this.#checker);
    if (source) this.#presenter.withdraw(source);
    if (source?.isDrawnElsewhere) void tellBackground({ name: "askInTop" });
  }

  /** The user has answered in the top frame. Without an index, the question was dismissed. */
  takeAnswer(index: number | undefined): void {
    const offer = this.#shown?.advice.offers[index ?? -1];
    if (offer) offer.take();
    else this.#shown?.onDismiss();
  }

  /** Draws another frame's question, or takes it away. */
  drawFor(frameId: number, question: RelayedQuestion | undefined): void {
    const old = this.#drawnForOthers.get(frameId);
    if (old) this.#presenter.withdraw(old);
    this.#drawnForOthers.delete(frameId);
    if (!question) return;
    const answer = (index?: number): void => {
      this.drawFor(frameId, undefined);
      void tellBackground({ name: "answerFromTop", frameId, index });
    };
    const anchor = (document.activeElement as HTMLElement | null) ?? document.documentElement;
    const source = {
      anchor,
      lastBox: anchor.getBoundingClientRect(),
      isQuestion: true,
      isSilent: true,
      onDismiss: () => answer(),
    };
    this.#drawnForOthers.set(frameId, source);
    const offers = question.offers.map((offer, index) => ({ ...offer, take: () => answer(index) }));
    this.#presenter.show(source, { ...question, offers });
  }

  #drawAt(shown: Shown, anchor: HTMLElement, isDrawnElsewhere: boolean): void {
    const { advice, onDismiss } = shown;
    if (shown.source) this.#presenter.withdraw(shown.source);
    shown.source = { anchor, lastBox: this.#notices.locate(anchor), isQuestion: true, isDrawnElsewhere, onDismiss };
    this.#presenter.show(shown.source, advice);
    if (!isDrawnElsewhere) return;
    const question = { ...advice, offers: advice.offers.map(({ label, keys }) => ({ label, keys })) };
    void tellBackground({ name: "askInTop", question }).then((isSeen) => {
      if (isSeen !== true && this.#shown === shown) shown.onUnseen();
    });
  }

  async #check(shown: Shown): Promise<void> {
    const { source } = shown;
    // A tab that the user has only switched away from keeps waiting.
    if (document.hidden || !source || source.isDrawnElsewhere) return;
    this.#presenter.redrawIfRemoved();
    if (window === top) return;
    const isSeen =
      innerWidth * innerHeight > 0 &&
      (isFrameInSight() || !frameElement) &&
      (await this.#presenter.isOnScreen(SIGHT_CHECK_MS));
    if (isSeen || document.hidden || this.#shown !== shown || shown.source !== source) return;
    const { lastUsed } = this.#notices;
    if (hasSameOriginTop()) this.#drawAt(shown, source.anchor, true);
    else if (source.anchor !== lastUsed) this.#drawAt(shown, lastUsed, false);
    else shown.onUnseen();
  }
}
