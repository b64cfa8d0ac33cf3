import { printAsFloat } from "./binary-float";
import type { Bound, Constraints } from "./constraints";
import { Exact } from "./exact";
import type { Fault, ValueFault } from "./fault";
import { isOnGrid } from "./grid";
import { hasExponent, writtenPlaces } from "./value";

function outOfRange(cause: "aboveMax" | "belowMin", { limit, origin }: Bound): ValueFault {
  if (origin === "sign") return { cause: "negative" };
  return { cause, limit: limit.toFixed(), ...(origin === "page" ? { isPages: true } : { type: origin }) };
}

/** True for a fault that the page has no part in. */
export function isCausedByRule(fault: Fault): boolean {
  if (fault.cause === "aboveMax" || fault.cause === "belowMin") return !fault.isPages;
  return /^(?:negative|tooManyDecimals|tooManyDigits|notFloat|scientific)$/.test(fault.cause);
}

/** Everything that is wrong with a value, the most serious first. */
export function check(value: string, constraints: Constraints): ValueFault[] {
  const { min, max, places, digits, float, steps, allowScientific } = constraints;
  const isLimited = min ?? max ?? places ?? digits ?? float ?? steps;
  // Parsing the value is a tenth of a key's work.
  if (value === "" || (isLimited === undefined && allowScientific)) return [];
  const number = new Exact(value);
  const faults: ValueFault[] = [];
  if (min?.limit.gt(number)) faults.push(outOfRange("belowMin", min));
  if (max?.limit.lt(number)) faults.push(outOfRange("aboveMax", max));
  if (places !== undefined && number.decimalPlaces() > places) faults.push({ cause: "tooManyDecimals", places });
  if (digits && number.precision() > digits) faults.push({ cause: "tooManyDigits", digits });
  if (float && !printAsFloat(number, float).eq(number)) faults.push({ cause: "notFloat", type: float });
  if (steps && !isOnGrid(number, steps)) {
    const base = isOnGrid(new Exact(0), steps) ? "0" : steps.base.toFixed();
    faults.push({ cause: "offStep", step: steps.step.toFixed(), base });
  }
  if (!allowScientific && hasExponent(value)) faults.push({ cause: "scientific" });
  return faults;
}

/** True where typing more digits could fix the fault, as with `1` where the minimum is 10. */
export function isCurable(fault: ValueFault, value: string, { grid }: Constraints): boolean {
  const places = writtenPlaces(value);
  if (fault.cause === "offStep") return places === 0 || places < Math.max(grid?.step.dp() ?? 0, grid?.base.dp() ?? 0);
  // The start of a float's print need not be one itself.
  if (fault.cause === "notFloat") return true;
  if (fault.cause !== "belowMin" && fault.cause !== "aboveMax") return false;
  if (hasExponent(value)) return true;
  // More digits only move a number away from zero.
  if (value.startsWith("-") !== (fault.cause === "aboveMax")) return false;
  return places === 0 || new Exact(fault.limit).minus(value).abs().lt(`1e-${places}`);
}
