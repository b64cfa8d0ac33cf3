import { isValue } from "../engine/value";
import { type Doubt, MOST_SHOWN, OUTCOMES, PAGE_EVENTS, type Question, REASONS, type ToContent } from "./protocol";

const isNumberText = (text: unknown): boolean =>
  typeof text === "string" && (isValue(text) || /^-?Infinity$/.test(text));

function isDoubt(doubt: Doubt | undefined): boolean {
  if (!doubt || !REASONS.includes(doubt.reason)) return false;
  return isNumberText(doubt.float) && (doubt.meaning === undefined || isNumberText(doubt.meaning));
}

function isQuestion({ shown, moreWhole, moreRounded }: Partial<Question> = {}): boolean {
  const hasDoubts = Array.isArray(shown) && shown.length > 0 && shown.length <= MOST_SHOWN && shown.every(isDoubt);
  return hasDoubts && Number.isInteger(moreWhole) && Number.isInteger(moreRounded);
}

/** A page can forge any message of its world. So one may carry numbers and fixed names, and no words for the hint. */
export function isWellFormed(message: ToContent): boolean {
  switch (message.name) {
    case "syncFields":
      return true;
    case "sent":
      return Array.isArray(message.ids);
    case "ask":
      return isQuestion(message.question);
    case "report":
      return isDoubt(message.report) && OUTCOMES.includes(message.report.outcome);
    case "event":
      return PAGE_EVENTS.includes(message.event);
    default:
      return false;
  }
}
