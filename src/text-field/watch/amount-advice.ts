import { isSameNumber } from "../../engine/exact";
import type { NumberStyle } from "../../engine/options";
import type { Mismatch } from "../../fields/misreading/judge";
import { isRoundingOf, roundedLike } from "../../fields/misreading/readings";
import type { Advice } from "../../hint/advice";
import { valueOffer } from "../../hint/draft-advice";
import { formatDiffering, formatGrouped, shorten } from "../../hint/wording";
import { translate } from "../../platform/translate";
import type { Warning } from "./visit";

/** The two numbers in the user's style, so that they can be compared. */
function bothInStyle({ shown, meanings: [meant = ""], shownValue }: Mismatch, style: NumberStyle): [string, string] {
  return shownValue && meant
    ? formatDiffering(meant, shownValue, style)
    : [formatGrouped(meant, style), shorten(shown)];
}

/** A field that cuts to its places holds 23.78 for 23.7881, and would take 23.79. */
function nearestFor({ meanings: [meant], shownValue }: Mismatch): string[] {
  if (!meant || !shownValue || !isRoundingOf(meant, shownValue) || !shownValue.includes(".")) return [];
  return [roundedLike(meant, shownValue)].filter((each) => !isSameNumber(each, shownValue));
}

/** Without `take` the field can no longer be written to, and nothing is offered. */
export function amountAdvice(
  { mismatch, hasOfferFailed }: Warning,
  style: NumberStyle,
  take?: (value: string) => void,
): Advice {
  const { cause, text, shown, shownValue, meanings, fault } = mismatch;
  const isRefused = cause === "refused";
  const offer = (values: string[]): Advice["offers"] =>
    take ? values.map((each) => valueOffer(each, style, take, fault)) : [];
  // Entering it again would only round it again.
  if (cause === "float") return { warning: translate("pageLosesDigits", ...bothInStyle(mismatch, style)), offers: [] };
  if (cause === "offerRounded") {
    const [meant, held] = [meanings[0]!, shownValue!].map((each) => formatGrouped(each, style));
    return { note: translate("fieldRounded", meant!, held!), offers: [] };
  }
  const nearest = cause === "offerChanged" ? nearestFor(mismatch) : [];
  if (hasOfferFailed || nearest.length > 0) {
    const warning = translate(isRefused ? "fieldStillEmpty" : "fieldStillWrong", ...bothInStyle(mismatch, style));
    return { warning, offers: offer(nearest) };
  }
  const held = shownValue ? formatGrouped(shownValue, style) : shorten(shown);
  return {
    warning: translate(
      isRefused ? "fieldRefusedNumber" : "fieldChangedNumber",
      shorten(text.replace(/\t+/g, " | ")),
      held,
    ),
    note: meanings[1] && !fault ? translate("ambiguous", /\d(\D)\d/.exec(text)?.[1] ?? "") : undefined,
    offers: offer(cause === "roundedToZero" ? [] : meanings),
  };
}
