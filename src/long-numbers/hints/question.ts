import type { NumberStyle } from "../../engine/options";
import { formatGrouped } from "../../hint/wording";
import { leftToRight, translate } from "../../platform/translate";
import type { Asked, Question } from "../protocol";
import { explanationOf, headingOf, labelOf, paragraphs } from "./advice";

/** Nobody answers this quickly. A sandboxed frame's `confirm` returns at once, as does one that the user has blocked. */
const QUICKEST_ANSWER_MS = 100;

const lines = (...texts: (string | false | undefined)[]): string => texts.filter(Boolean).join("\n");

/**
 * A dialog has plain text in a proportional font, so each number begins its line and the digits line up.
 * Chromium shows eight lines and scrolls for the rest, so what the buttons do comes before any reason.
 */
function textOfQuestion({ shown, moreWhole, moreRounded, isDelete }: Question, style: NumberStyle): string {
  const format = (number: string): string => formatGrouped(number, style);
  const row = (number: string, label: string): string => `${leftToRight(format(number))}\u2003${label}`;
  const pairOf = (doubt: Question["shown"][number]): string =>
    lines(
      doubt.meaning && row(doubt.meaning, translate(labelOf(doubt, doubt.offersDigits))),
      row(doubt.float, translate("labelPageHas")),
    );
  const sent = new Set(shown.map(({ offersDigits, float, meaning = float }) => format(offersDigits ? meaning : float)));
  const [first] = shown as [Question["shown"][number]];
  const heading = translate("askFrom", translate(`ask_${headingOf(first)}`));
  const list = new Intl.ListFormat(translate("language")).format([...sent].map(leftToRight));
  return paragraphs(
    isDelete ? `${heading} ${translate("askDelete")}` : heading,
    pairOf(first),
    lines(translate("askOk", list), translate("askCancel")),
    explanationOf(first),
    ...shown.filter(({ float }) => float !== first.float).map(pairOf),
    lines(
      moreWhole > 0 && translate("askMoreWhole", moreWhole),
      moreRounded > 0 && translate("askMoreRounded", moreRounded),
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
