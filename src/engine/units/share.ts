import type { Constraints } from "../constraints";
import { Exact } from "../exact";
import type { Reading, TextFault } from "../fault";
import type { Separators } from "../options";

/** The sign, and the word in EveryDigit's languages. */
export const PERCENT =
  /[%％٪]|(?:per ?cent|prozent|pour ?cent|por ?ci?ent|процент)[a-zа-я]*|パーセント|百分[比率]?|(?:ال)?مئوية|(?:ب|في )ال(?:مئة|مائة)/i;

/** True for a range from 0, or -1, to 1. */
export function isRangeOfShare({ min, max }: Constraints): boolean {
  return max?.limit.eq(1) === true && min?.limit.lt(-1) !== true;
}

/** The fault for a percentage in a field for shares, with its fraction as the candidate. */
export function findShare(
  text: string,
  separators: Separators,
  read: (text: string, separators: Separators) => Reading,
): TextFault | undefined {
  if (!separators.isShare || !PERCENT.test(text) || !separators.isShare()) return undefined;
  const { value, fault } = read(text.replace(PERCENT, "%"), separators);
  const count = fault?.cause === "ambiguous" ? 2 : fault?.cause === "letters" ? 1 : 0;
  const percentages = value ? [value] : (fault?.candidates?.slice(0, count) ?? []);
  if (percentages.every((each) => new Exact(each).isZero())) return undefined;
  return {
    cause: "share",
    candidates: percentages.map((each) => new Exact(each).times("0.01").toFixed()),
    leftOut: fault?.leftOut,
  };
}
