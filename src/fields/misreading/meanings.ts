import { readDraft } from "../../engine/assess";
import { Exact } from "../../engine/exact";
import { read } from "../../engine/read";
import type { Facts } from "./facts";
import { lastMark, readingsOf } from "./readings";

/** Letters that multiply and are no unit. `1.8 m` may be metres, `300 K` and `2700K` kelvins, and `1.5 ETH` the field's own coin. */
export const SURE_MAGNITUDE =
  /(?:\d ?(?:k|к|[bm]n|[Mm]io|[Mm]rd|[Tt]sd|[mb]illion|thousand|lakh|crore|тыс|млн|[万億亿])|(?<!\d)\d{1,3}[KMB]|\p{Sc}.*\d ?[mbKMB])(?![\p{L}/])/u;

/** What the user may have meant: one value, or the whole and the decimal one of an ambiguous text. */
export function meaningsOf(text: string, { user, pageMark }: Facts): string[] {
  const { value, fault } = read(text, user);
  if (fault?.cause === "magnitude") return SURE_MAGNITUDE.test(text) ? (fault.candidates?.slice(0, 1) ?? []) : [];
  // On a receipt, the dash of `¥8,800-` ends the amount and is no minus.
  const notation = value && readDraft(text, user).reading.fault;
  if (notation && notation.cause === "closingDash") return notation.candidates?.slice(0, 1) ?? [];
  const isInDoubt = value ? pageMark !== user.decimalSeparator : fault?.cause === "ambiguous";
  const both = isInDoubt ? readingsOf(text) : [];
  return both[1] ? both : value ? [value] : [];
}

/** The values that a page may rightly make of the text. The user's group mark is never rightly a decimal one. */
export function rightValuesOf(text: string, shown: string, facts: Facts): string[] {
  const { decimalSeparator, groupSeparator } = facts.user;
  const values = meaningsOf(text, facts).slice(0, lastMark(text) === groupSeparator ? 1 : 2);
  // A ratio may be shown as a percentage. But `1,25` also turns into `125%` by losing its comma.
  const mayBeRatio = shown.includes("%") && (!/[1-9]\d*[.,]/.test(text) || lastMark(text) === decimalSeparator);
  const factor = /[%¢]/.test(text) ? "0.01" : mayBeRatio ? "100" : "1";
  const scaled = values.map((value) => new Exact(value).times(factor).toFixed());
  return [...values, ...scaled].map((value) => withinLimits(value, facts));
}

export function withinLimits(value: string, { min = "-Infinity", max = "Infinity" }: Facts): string {
  return Exact.max(min, Exact.min(max, value)).toFixed();
}
