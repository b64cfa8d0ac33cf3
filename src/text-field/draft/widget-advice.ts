import { assess, type Draft, type Verdict } from "../../engine/assess";
import { Exact, isSameNumber } from "../../engine/exact";
import type { Advice } from "../../hint/advice";
import { hasResult, readingNote, verdictAdvice } from "../../hint/draft-advice";
import type { Widget } from "../widget";

/** How far the user has got with a text. */
export type Phase = "typing" | "paused" | "committed";

export function isDue({ due }: Verdict, phase: Phase): boolean {
  return phase === "committed" || due === "now" || (due === "pause" && phase === "paused");
}

/** An offer that is rounded anyway is rounded to the places that the widget pads to. */
function withinPlaces(offer: string, { reading: { fault } }: Draft, places = 0): string {
  const number = new Exact(offer);
  const isRounded = fault && !fault.candidates?.some((each) => isSameNumber(each, offer));
  const hasMore = places > 0 && number.decimalPlaces() > places && !number.toDecimalPlaces(places).isZero();
  return isRounded && hasMore ? number.toFixed(places) : offer;
}

/** What a number field would say of the text. */
export function widgetAdvice(
  widget: Widget,
  draft: Draft,
  text: string,
  phase: Phase,
  take: (value: string) => void,
): Advice {
  const { style, format } = widget;
  const note = readingNote(draft, undefined, style);
  const verdict = assess(draft, widget.constraints());
  if (!verdict || !isDue(verdict, phase)) return { note, isResult: hasResult(draft), offers: [] };
  const offers = verdict.offers.map((each) => withinPlaces(each, draft, format.places));
  return { ...verdictAdvice({ ...verdict, offers: [...new Set(offers)] }, text, style, take), note };
}
