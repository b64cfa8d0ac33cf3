import type { Advice, Source } from "../hint/advice";
import type { Presenter } from "../hint/presenter";
import { browser } from "../platform/browser";
import type { RelayedQuestion, Request } from "../settings/messages";

/** A frame that is smaller than this has no room for a question. */
const LEAST_WIDTH = 320;
const LEAST_HEIGHT = 220;

/** Shows the one question of a frame. Where the frame is too small, the top frame draws it, and the keys work in both. */
export class QuestionBox {
  readonly #presenter: Presenter;
  #shown?: { source: Source; advice: Advice };
  /** The questions that this frame draws for others, by their frames' ids. */
  readonly #drawnForOthers = new Map<number, Source>();

  constructor(presenter: Presenter) {
    this.#presenter = presenter;
  }

  /** `onUnseen` is called where it turns out that no frame can show the question. */
  show(source: Source, advice: Advice, onUnseen: () => void): void {
    this.hide();
    const isDrawnElsewhere = window !== top && (innerWidth < LEAST_WIDTH || innerHeight < LEAST_HEIGHT);
    const shown = (this.#shown = { source: { ...source, isQuestion: true, isDrawnElsewhere }, advice });
    this.#presenter.show(shown.source, advice);
    if (!isDrawnElsewhere) return;
    const { warning, note, offers } = advice;
    void send({ name: "askInTop", question: { warning, note, labels: offers.map(({ label }) => label) } }).then(
      (isSeen) => {
        if (isSeen !== true && this.#shown === shown) onUnseen();
      },
    );
  }

  hide(): void {
    const source = this.#shown?.source;
    this.#shown = undefined;
    if (source) this.#presenter.withdraw(source);
    if (source?.isDrawnElsewhere) void send({ name: "askInTop" });
  }

  /** The user has answered in the top frame. Without an index, the question was dismissed. */
  takeAnswer(index: number | undefined): void {
    const offer = this.#shown?.advice.offers[index ?? -1];
    if (offer) offer.take();
    else this.#shown?.source.onDismiss?.();
  }

  /** Draws another frame's question, or takes it away. */
  drawFor(frameId: number, question: RelayedQuestion | undefined): void {
    const old = this.#drawnForOthers.get(frameId);
    if (old) this.#presenter.withdraw(old);
    this.#drawnForOthers.delete(frameId);
    if (!question) return;
    const answer = (index?: number): void => {
      this.drawFor(frameId, undefined);
      void send({ name: "answerFromTop", frameId, index });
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
    const offers = question.labels.map((label, index) => ({ label, take: () => answer(index) }));
    this.#presenter.show(source, { warning: question.warning, note: question.note, offers });
  }
}

async function send(request: Request): Promise<unknown> {
  try {
    return await browser.runtime.sendMessage(request);
  } catch {
    // The extension has been disabled or updated.
    return undefined;
  }
}
