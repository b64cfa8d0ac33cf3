import { assess, type Draft, type Verdict } from "../../engine/assess";
import type { Advice } from "../../hint/advice";
import { readingNote, verdictAdvice } from "../../hint/draft-advice";
import type { Widget } from "../widget";
import { withinFloat } from "../within-float";

/** How far the user has got with a text. */
export type Phase = "typing" | "paused" | "committed";

export function isDue({ due }: Verdict, phase: Phase): boolean {
  return phase === "committed" || due === "now" || (due === "pause" && phase === "paused");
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
  if (!verdict || !isDue(verdict, phase)) return { note, offers: [] };
  const offers = verdict.offers.map((each) => (draft.reading.fault ? withinFloat(each, format.places) : each));
  return { ...verdictAdvice({ ...verdict, offers: [...new Set(offers)] }, text, style, take), note };
}
