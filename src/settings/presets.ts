import type { Rule } from "./rule";

/** Each preset sets or resets all three keys, so that none is left over from another. */
export const PRESETS = {
  money: { precision: "decimal", decimalPlaces: 2, format: "thousand" },
  id: { precision: "u64", decimalPlaces: undefined, format: "standard" },
  token: { precision: "decimal", decimalPlaces: 18, format: "standard" },
  scientific: { precision: "arbitrary", decimalPlaces: undefined, format: "scientific" },
} satisfies Record<string, Rule>;
