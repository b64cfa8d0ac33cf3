import type { Constraints } from "../../engine/constraints";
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
  /** What an offer must meet. Only a widget has this, so only there is a sum or a measure judged. */
  widget?: Constraints;
  /** True where the field shows the first of these pasted cells, and another the second. */
  hasSharedOut?(cells: string[]): boolean;
}
