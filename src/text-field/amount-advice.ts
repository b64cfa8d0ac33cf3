import type { NumberStyle } from "../engine/options";
import { translate } from "../platform/translate";
import type { Advice } from "../hint/advice";
import { shorten, formatGrouped, formatDiffering, formatPlain } from "../hint/wording";

/** What a text field has made of a number. */
export interface Finding {
  kind: "changed" | "refused" | "rounded";
  /** The text as it was entered, and as the field shows it. */
  text: string;
  shown: string;
  /** The value entered, or both values of an ambiguous text. */
  meanings: string[];
  /** The value on show, where that is clear. */
  held?: string;
}

/** The two numbers in the user's style. One that can be read in two ways is quoted as it stands. */
function quote({ text, shown, meanings: [meant, other], held }: Finding, style: NumberStyle): [string, string] {
  if (!meant || other) return [shorten(text), shorten(shown)];
  return held ? formatDiffering(meant, held, style) : [formatGrouped(meant, style), shorten(shown)];
}

/** Without `take` the field can no longer be written to, and nothing is offered. */
export function amountAdvice(finding: Finding, style: NumberStyle, take?: (value: string) => void): Advice {
  const { kind, text, meanings } = finding;
  const numbers = quote(finding, style);
  // Entering it again would only round it again.
  if (kind === "rounded") return { warning: translate("pageLosesDigits", ...numbers), offers: [] };
  return {
    warning: translate(kind === "refused" ? "fieldRefusedNumber" : "fieldChangedNumber", ...numbers),
    note: meanings[1] && translate("ambiguous", /\d(\D)\d/.exec(text)?.[1] ?? ""),
    offers: take
      ? meanings.map((meant) => {
          const value = formatPlain(meant, style);
          return { label: translate("useOffer", value), value, take: () => take(meant) };
        })
      : [],
  };
}

/** For an offer that the field would not take in any spelling. */
export function failedOfferAdvice(finding: Finding, style: NumberStyle): Advice {
  const key = finding.kind === "refused" ? "fieldStillEmpty" : "fieldStillWrong";
  return { warning: translate(key, ...quote(finding, style)), offers: [] };
}
