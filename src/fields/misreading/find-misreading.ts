import { Exact, isSameNumber } from "../../engine/exact";
import { fold } from "../../engine/read";
import { SURE_DECIMAL } from "../../engine/read/fold";
import { digitsOf } from "../../engine/read/groups";
import { type Comparison, hasRightValue } from "./comparison";
import { withinLimits } from "./meanings";
import { type Misreading, MISREADINGS, type MisreadingName } from "./misreadings";
import { isRoundingOf, lastMark } from "./readings";

const significant = (text: string): string => digitsOf(text).replace(/^0+/, "");

/** A limit or a step often shares one digit with the text: `0.1` → `1`, `1.5` → `1.00`, `-1` → `1`. */
function mayBeChance(name: MisreadingName, { text, shown }: Comparison): boolean {
  if (name === "signLost") return Math.abs(Number(text)) === 1;
  const kept = significant(shown).slice(0, 2);
  return (significant(text).slice(0, 2) !== kept || kept.length !== 2) && !/^0\d/.test(shown);
}

function mayApply({ name, needs }: Misreading, comparison: Comparison): boolean {
  const { notation, isForAmounts, isUnchanged, hasUnit, shownValues } = comparison;
  switch (needs) {
    case "nothing":
      return true;
    case "marks":
      return notation === "other" || (notation === "own" && !mayBeChance(name, comparison));
    case "newAmount":
      return (
        (isForAmounts || notation === "other") &&
        !isUnchanged &&
        !hasUnit &&
        !hasRightValue(comparison, shownValues, isRoundingOf)
      );
  }
}

/** The values on show for which the page may be blamed, the likeliest first. */
function suspectValues(comparison: Comparison): string[] {
  const { text, shown, shownValues, likelyValues, likelyMark, hasUnit, meanings, facts } = comparison;
  // Limits and steps are round numbers, so `1,000` is no evidence of a 1 unless the comma is the decimal mark.
  const isRoundThousand = lastMark(shown) !== likelyMark && likelyValues[1]?.endsWith(".000");
  // A widget may not write as its page does: on an English page, `10.000` can be what became of `100.00`.
  const unlikely = facts.valueNow
    ? []
    : shownValues.filter((value) => !hasRightValue(comparison, [value], isRoundingOf));
  const values = isRoundThousand ? likelyValues.slice(0, 1) : [...new Set([...likelyValues, ...unlikely])];
  if (!hasUnit) return values;
  // A unit may multiply, as in `1.5K`, so beside one the digits must be the very same, and the entry must have none.
  return /\d ?[kKmMbB]$/.test(text) ? [] : values.filter((value) => significant(value) === significant(meanings[0]!));
}

/** True where the misreading of one of the texts, kept within the field's limits, gives the number on show. */
function explains({ results, match }: Misreading, shownValue: string, comparison: Comparison): boolean {
  const { texts, meanings, fieldMark, facts } = comparison;
  if (match !== "slight" && new Exact(shownValue).isZero()) return false;
  const sign = shownValue.startsWith("-") ? "-" : "";
  const isMatch = match === "rounded" ? isRoundingOf : isSameNumber;
  return texts.some((text) => {
    const digits = /[.,]?\d(?:.*\d)?/s.exec(fold(text, facts.user).replace(SURE_DECIMAL, ","))?.[0] ?? "0";
    const isWidget = facts.widget !== undefined;
    return results({ ...facts, text, digits, meant: meanings[0]!, shownValue, fieldMark, isWidget }).some((result) =>
      isMatch(withinLimits(sign + result, facts), shownValue),
    );
  });
}

/** The first misreading that gives what the field shows. Where that looks like rounding, only a slight one counts. */
export function findMisreading(
  comparison: Comparison,
  isRounded: boolean,
): { cause: MisreadingName; shownValue: string } | undefined {
  const possible = MISREADINGS.filter((each) => (each.match === "slight" || !isRounded) && mayApply(each, comparison));
  for (const shownValue of suspectValues(comparison)) {
    const found = possible.find((each) => explains(each, shownValue, comparison));
    if (found) return { cause: found.name, shownValue };
  }
  return undefined;
}
