import type { Separators } from "../../engine/options";

/** What is known of a field, besides its text. */
export interface Facts {
  /** How the user writes numbers. */
  user: Separators;
  /** The decimal mark of the field's language. */
  pageMark: string;
  /** The markup says that it takes digits, that it takes an amount, and that it takes decimals. */
  isNumeric: boolean;
  isAmount: boolean;
  declaresDecimals: boolean;
  placeholder: string;
  /** Its value and limits, where ARIA states them. */
  valueNow?: string;
  min?: string;
  max?: string;
}
