import type { NumberStyle } from "../engine/options";
import { translate } from "../platform/translate";
import type { Advice } from "../hint/advice";
import { formatGrouped, formatDiffering } from "../hint/wording";
import { type Remedy, remedyAdvice } from "../hint/keep-digits-offer";

export function adviceOnFate(
  fate: "rounded" | "mended" | "inDoubt" | "outOfReach",
  { entered, float }: { entered: string; float: string },
  style: NumberStyle,
  remedy: Remedy | undefined,
): Advice {
  if (fate === "mended") return { note: translate("sentExact", formatGrouped(entered, style)), offers: [] };
  const warning = translate("pageSentRounded", ...formatDiffering(entered, float, style));
  if (fate === "rounded") return { warning, ...remedyAdvice(remedy) };
  return { warning, note: translate(fate === "inDoubt" ? "sentInDoubt" : "sentOutOfReach"), offers: [] };
}

/** What the hint says once the offer has been taken. `failure` is the browser's reason for not storing it. */
export function adviceOnSwitch(
  failure: { cause: "full" | "itemTooLarge" | "rateLimited" | "other"; detail: string } | undefined,
): Advice {
  if (!failure) return { note: translate("sendExactIsOn"), offers: [] };
  return { error: translate("notSaved", translate(`saveFailed_${failure.cause}`, failure.detail)), offers: [] };
}
