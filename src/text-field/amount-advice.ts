import type { NumberStyle } from "../engine/options";
import type { Advice } from "../hint/advice";
import { valueOffer } from "../hint/draft-advice";
import { formatDiffering, formatGrouped, shorten } from "../hint/wording";
import { translate } from "../platform/translate";
import type { Mismatch } from "../fields/misreading/judge";
import type { Warning } from "./visit";

/** The two numbers in the user's style. One that can be read in two ways is quoted as it stands. */
function quote({ text, shown, meanings: [meant, other], shownValue }: Mismatch, style: NumberStyle): [string, string] {
  if (!meant || other) return [shorten(text), shorten(shown)];
  return shownValue ? formatDiffering(meant, shownValue, style) : [formatGrouped(meant, style), shorten(shown)];
}

/** Without `take` the field can no longer be written to, and nothing is offered. */
export function amountAdvice(warning: Warning, style: NumberStyle, take?: (value: string) => void): Advice {
  const { cause, text, meanings } = warning.mismatch;
  const numbers = quote(warning.mismatch, style);
  const isRefused = cause === "refused";
  if (warning.hasOfferFailed) {
    return { warning: translate(isRefused ? "fieldStillEmpty" : "fieldStillWrong", ...numbers), offers: [] };
  }
  // Entering it again would only round it again.
  if (cause === "float") return { warning: translate("pageLosesDigits", ...numbers), offers: [] };
  return {
    warning: translate(isRefused ? "fieldRefusedNumber" : "fieldChangedNumber", ...numbers),
    note: meanings[1] && translate("ambiguous", /\d(\D)\d/.exec(text)?.[1] ?? ""),
    offers: take ? meanings.map((meant) => valueOffer(meant, style, take)) : [],
  };
}
