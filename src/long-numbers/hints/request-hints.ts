import type { Advice } from "../../hint/advice";
import type { Presenter } from "../../hint/presenter";
import { translate } from "../../platform/translate";
import { tellPage } from "../page-link";
import type { Answer, Question, Report } from "../protocol";
import type { Site } from "../site";
import { adviceOnQuestion, adviceOnReport } from "./advice";
import { isFrameInSight, tellBackground } from "./frames";
import type { Notices } from "./notices";
import { QuestionBox } from "./question-box";
import type { SiteHints } from "./site-hints";

const PAGE_WARNINGS = { full: "tooManyNumbers", unchecked: "sentUnchecked", gaveUp: "notSent_gaveUp" } as const;

/** Asks the user about a request that waits, and tells what became of a request. */
export class RequestHints {
  readonly questionBox: QuestionBox;
  hasSeenRounding = false;
  readonly #site: Site;
  readonly #notices: Notices;
  readonly #siteHints: SiteHints;
  readonly #fieldWith: (id: unknown) => HTMLElement | undefined;
  /** The numbers whose warning the user has dismissed. A page that polls would bring it back at once. */
  readonly #dismissed = new Set<string>();
  /** The last question could not be kept in sight, so neither could a warning in this frame. */
  #wasUnseen = false;

  constructor(
    site: Site,
    presenter: Presenter,
    notices: Notices,
    siteHints: SiteHints,
    fieldWith: (id: unknown) => HTMLElement | undefined,
  ) {
    this.#site = site;
    this.#notices = notices;
    this.#siteHints = siteHints;
    this.#fieldWith = fieldWith;
    this.questionBox = new QuestionBox(presenter, notices);
  }

  /** A number that is entered anew is warned of anew. */
  noteEdit(): void {
    this.#dismissed.clear();
  }

  ask(question: Question | undefined): void {
    if (!question) return this.questionBox.hide();
    const field = this.#fieldWith(question.fieldId);
    const answer = (given: Answer): void => {
      this.questionBox.hide();
      tellPage({ name: "answer", id: question.id, answer: given });
    };
    this.hasSeenRounding = true;
    this.#wasUnseen = false;
    this.#notices.withdrawTopic(question.float);
    this.questionBox.show(
      field ?? this.#notices.lastUsed,
      adviceOnQuestion(question, this.#site.ruleFor(field), answer),
      {
        onDismiss: () => answer("nothing"),
        onUnseen: () => {
          this.#wasUnseen = true;
          tellPage({ name: "stopWaiting" });
        },
      },
    );
  }

  report(report: Report): void {
    const { outcome, float, meaning } = report;
    const field = this.#fieldWith(report.fieldId);
    const subject = outcome === "sentRounded" || outcome === "couldNotChange" ? `${float} ${meaning}` : "";
    this.hasSeenRounding = true;
    if (this.#dismissed.has(subject)) return;
    this.#showSoon(
      field,
      float,
      () => void (subject && this.#dismissed.add(subject)),
      () =>
        adviceOnReport(report, {
          style: this.#site.ruleFor(field),
          remedy: this.#siteHints.remedyFor(field),
          needsReload: this.#siteHints.needsReload(),
        }),
    );
  }

  warnOf(event: keyof typeof PAGE_WARNINGS): void {
    this.#showSoon(undefined, event, undefined, () => ({ warning: translate(PAGE_WARNINGS[event]), offers: [] }));
  }

  /** The page's request is waiting for its message to be answered, so the work is done afterwards. */
  #showSoon(
    field: HTMLElement | undefined,
    topic: string,
    onDismiss: (() => void) | undefined,
    makeAdvice: () => Advice,
  ): void {
    setTimeout(() => {
      if (!this.#site.isAlive() || !this.#site.switchesFor(field).enabled) return;
      const advice = makeAdvice();
      this.#notices.show(field ?? this.#notices.lastUsed, advice, { topic, onDismiss });
      if (advice.warning && (this.#wasUnseen || !isFrameInSight())) void tellBackground({ name: "markTab" });
    });
  }
}
