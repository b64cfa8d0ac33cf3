import type { Constraints } from "../constraints";
import { Exact } from "../exact";
import type { Reading, TextFault } from "../fault";
import type { Separators } from "../options";

/** The sign, and the word in EveryDigit's languages. */
export const PERCENT =
  /[%％٪]|(?:per ?cent|prozent|pour ?cent|por ?ci?ent|процент)[a-zа-я]*|パーセント|百分[比率]?|\S*(?:مئوية|المئة|المائة)/i;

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
  const percentages = value ? [value] : fault?.cause === "ambiguous" ? fault.candidates : undefined;
  if (!percentages?.length || new Exact(percentages[0]!).isZero()) return undefined;
  return { cause: "share", candidates: percentages.map((each) => new Exact(each).times("0.01").toFixed()) };
}
