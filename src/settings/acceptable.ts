import { isUnit } from "../engine/units/lookup";
import { isValidSetting, type RuleKey } from "./rule";

/** True for a value that the form and an import may store: it is valid, and a unit is a known one. */
export function isAcceptable(key: RuleKey, value: unknown): boolean {
  return isValidSetting(key, value) && (key !== "unit" || isUnit(value as string));
}
