import type { NumberStyle } from "../../engine/options";
import { formatGrouped } from "../../hint/wording";
import { leftToRight, translate } from "../../platform/translate";
import type { Asked, Question } from "../protocol";
import { explanationOf, headingOf, labelOf, paragraphs } from "./advice";

/** Nobody answers this quickly. A sandboxed frame's `confirm` returns at once, as does one that the user has blocked. */
const QUICKEST_ANSWER_MS = 100;

const lines = (...texts: (string | false | undefined)[]): string => texts.filter(Boolean).join("\n");

/** A dialog has plain text in a proportional font, so each number begins its line and the digits line up. */
export function textOfQuestion({ shown, moreWhole, moreRounded, isDelete }: Question, style: NumberStyle): string {
  const format = (number: string): string => formatGrouped(number, style);
  const row = (number: string, label: string): string => `${leftToRight(format(number))}\u2003${label}`;
  const pairs = new Map(shown.map((doubt) => [`${doubt.float} ${doubt.meaning}`, doubt]));
  const sent = new Set(shown.map(({ offersDigits, float, meaning = float }) => format(offersDigits ? meaning : float)));
  const [first] = shown as [Question["shown"][number]];
  return paragraphs(
    lines(translate("askFrom", translate(`ask_${headingOf(first)}`)), isDelete && translate("askDelete")),
    ...[...pairs.values()].map((doubt) =>
      lines(
        doubt.meaning && row(doubt.meaning, translate(labelOf(doubt, doubt.offersDigits))),
        row(doubt.float, translate("labelPageHas")),
      ),
    ),
    explanationOf(first),
    lines(
      translate("askOk", new Intl.ListFormat(translate("language")).format([...sent].map(leftToRight))),
      moreWhole > 0 && translate("askMoreWhole", moreWhole),
      moreRounded > 0 && translate("askMoreRounded", moreRounded),
      translate("askCancel"),
    ),
  )!;
}

/** The browser's own dialog stops the page, so no timer, retry or other request can pass the one that is asked about. */
export function ask(question: Question, style: NumberStyle): Asked {
  const text = textOfQuestion(question, style);
  const start = performance.now();
  const isOk = confirm(text);
  const ms = performance.now() - start;
  return ms < QUICKEST_ANSWER_MS ? { ms } : { ms, answer: isOk ? "ok" : "cancel" };
}
