import type { Advice } from "../../hint/advice";
import { translate } from "../../platform/translate";
import { tellPage } from "../page-link";
import type { Asked, Question, Report } from "../protocol";
import type { Site } from "../site";
import { adviceOnCancel, adviceOnReport } from "./advice";
import type { Notices, NoticeOptions } from "./notices";
import { ask } from "./question";
import type { SiteHints } from "./site-hints";
import { tellBackground } from "./tell-background";

const PAGE_WARNINGS = { full: "tooManyNumbers", unchecked: "sentUnchecked", timedOut: "sentTimedOut" } as const;

/** False for a frame that is too small for a warning, or is known to be hidden. Only its own origin can tell the latter. */
function isFrameInSight(): boolean {
  const isShown = frameElement?.checkVisibility({ visibilityProperty: true, opacityProperty: true }) ?? true;
  return window === top || (isShown && innerWidth >= 320 && innerHeight >= 220);
}

/** Asks the user about a request, and tells what became of one. */
export class RequestHints {
  hasSeenRounding = false;
  readonly #site: Site;
  readonly #notices: Notices;
  readonly #siteHints: SiteHints;
  /** The numbers whose warning the user has dismissed. A page that polls would bring it back at once. */
  readonly #dismissed = new Set<string>();

  constructor(site: Site, notices: Notices, siteHints: SiteHints) {
    this.#site = site;
    this.#notices = notices;
    this.#siteHints = siteHints;
  }

  /** A number that is entered anew is warned of anew. */
  noteEdit(): void {
    this.#dismissed.clear();
  }

  ask(question: Question, field: HTMLElement | undefined): Asked {
    const style = this.#site.ruleFor(field);
    const doubt = question.shown[0]!;
    const leaveRounded = (): void => {
      this.#notices.withdrawTopic(doubt.float);
      tellPage({ name: "leaveRounded" });
    };
    this.hasSeenRounding = true;
    const asked = ask(question, style);
    // Chromium cancels the dialog when the user goes to another tab, so the note must wait for their return.
    const options = { topic: doubt.float, stays: true };
    if (asked.answer === "cancel") this.#showSoon(field, options, () => adviceOnCancel(doubt, style, leaveRounded));
    return asked;
  }

  report(report: Report, field: HTMLElement | undefined): void {
    const { outcome, float, meaning } = report;
    const subject = /^(?:sentRounded|couldNotChange|unseen)$/.test(outcome) ? `${float} ${meaning}` : "";
    this.hasSeenRounding = true;
    if (this.#dismissed.has(subject)) return;
    this.#showSoon(field, { topic: float, onDismiss: () => void (subject && this.#dismissed.add(subject)) }, () =>
      adviceOnReport(report, {
        style: this.#site.ruleFor(field),
        // The switch restores no float inside a longer text.
        remedy: report.reason === "inText" ? undefined : this.#siteHints.remedyFor(field),
        needsReload: this.#siteHints.needsReload(),
      }),
    );
  }

  warnOf(event: keyof typeof PAGE_WARNINGS): void {
    this.#showSoon(undefined, { topic: event }, () => ({ warning: translate(PAGE_WARNINGS[event]), offers: [] }));
  }

  /** The page's call is waiting for its message to be answered, so the work is done afterwards. */
  #showSoon(field: HTMLElement | undefined, options: NoticeOptions, makeAdvice: () => Advice | undefined): void {
    setTimeout(() => {
      const advice = this.#site.isAlive() && this.#site.switchesFor(field).enabled && makeAdvice();
      if (!advice) return;
      this.#notices.show(field ?? this.#notices.lastUsed, advice, options);
      if (advice.warning && !isFrameInSight()) void tellBackground({ name: "markTab" });
    });
  }
}
