import type { Rule } from "./rule";

/** True for a rule that some numbers are against. */
export function limitsNumbers({
  precision = "arbitrary",
  min,
  max,
  allowNegative,
  allowDecimal,
  allowScientific,
}: Rule): boolean {
  return (
    precision !== "arbitrary" ||
    (min ?? max) !== undefined ||
    [allowNegative, allowDecimal, allowScientific].includes(false)
  );
}
