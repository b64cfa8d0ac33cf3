import { isSameNumber } from "../engine/exact";
import { judgeOffer } from "../fields/misreading/judge";
import { showsSame } from "../fields/misreading/readings";
import { spellingsOf } from "./spellings";
import { ANSWER_MS, beginVisit, type FieldView, SLOW_ANSWER_MS, type VisitOutcome, type Warning } from "./visit";

// Entering an offer: each spelling is tried once, and if none holds the earlier text is put back. No DOM, and no timers.

/** Widgets need a moment to rewrite their text on focus, to notice a new selection, and to render an edit. */
const FOCUS_MS = 25;
const RENDER_MS = 50;

export interface OfferEntry {
  /** The step that the page is answering. */
  step: "focus" | "select" | "enter" | "leave";
  value: string;
  /** The warning that made the offer. */
  warning: Warning;
  /** The field's text when the offer was taken. A reset may have replaced the one that was warned of. */
  earlier: string;
  /** The text that is being tried, and those that come after it. */
  text: string;
  untried: string[];
  /** No spelling was accepted, so these texts are meant to bring back what the field showed. */
  isRestoring: boolean;
}

/** Either the entry goes on with its `step`, which the page gets `delay` ms to answer, or it is over. */
export type OfferOutcome = { entry: OfferEntry; delay: number } | { result: "accepted" | "failed" };

function tryFirst(entry: Omit<OfferEntry, "step" | "text" | "untried">, [text, ...untried]: string[]): OfferOutcome {
  if (text === undefined) return { result: "failed" };
  return { entry: { ...entry, step: "focus", text, untried }, delay: FOCUS_MS };
}

export function beginOffer(value: string, warning: Warning, field: FieldView): OfferOutcome {
  const spellings = spellingsOf(value, warning.mismatch, field.facts.pageMark);
  return tryFirst({ value, warning, earlier: field.text.trim(), isRestoring: false }, spellings);
}

/** True once the field has been left with a spelling, and still shows the offered number. */
export function isAcceptedSoFar({ step, value, text }: OfferEntry, field: FieldView): boolean {
  return step === "leave" && !judgeOffer(value, text, field.text);
}

/** The one way in which the entry of an offer changes: the page has had its time to answer a step. */
export function nextOffer(entry: OfferEntry, field: FieldView): OfferOutcome {
  const { step, warning, earlier, isRestoring, untried } = entry;
  if (step === "focus") return { entry: { ...entry, step: "select" }, delay: FOCUS_MS };
  if (step === "select") return { entry: { ...entry, step: "enter" }, delay: RENDER_MS };

  const { text, shown } = warning.mismatch;
  const isRight = isRestoring ? showsSame(field.text, earlier) : !judgeOffer(entry.value, entry.text, field.text);
  // Only a blur shows whether the page accepts the text. A page may save on blur, so a wrong number is not blurred.
  if (step === "enter" && (isRight || (isRestoring && untried.length === 0))) {
    return { entry: { ...entry, step: "leave" }, delay: ANSWER_MS + (warning.isSlow ? SLOW_ANSWER_MS : 0) };
  }
  if (isRight && isRestoring) return { result: "failed" };
  // A field may leave a text on show that it has not taken.
  if (isRight && !isSameNumber(field.facts.valueNow ?? "", warning.mismatch.shownValue ?? "")) {
    return { result: "accepted" };
  }
  if (isRestoring || untried.length > 0) return tryFirst(entry, untried);
  // A field may misread its own format. Then what the user entered brings the earlier number back.
  return tryFirst({ ...entry, isRestoring: true }, showsSame(earlier, shown) ? [earlier, text] : [earlier]);
}

/** The visit that follows. It judges the offer again when the field is left, and at once if the user cut in. */
export function visitAfter(
  entry: OfferEntry,
  result: "accepted" | "failed" | "interrupted",
  field: FieldView,
): VisitOutcome {
  const { text, value } = entry;
  const entered = { text, isTyped: false, original: "", previous: "", before: "", after: "" };
  const [visit, delay] = beginVisit(entered, field, value);
  const mismatch = judgeOffer(value, text, field.text);
  if (!visit || !mismatch || result === "accepted") return [visit, delay];
  return [{ ...visit, warning: { mismatch, hasOfferFailed: result === "failed" || entry.isRestoring } }, delay];
}
