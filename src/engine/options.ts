export const PRECISIONS = [
  "arbitrary",
  "decimal",
  ...(["u8", "u16", "u32", "u64", "u128", "u256"] as const),
  ...(["i8", "i16", "i32", "i64", "i128", "i256"] as const),
] as const;
export const FORMATS = ["standard", "thousand", "scientific", "engineering"] as const;
export const GROUPINGS = ["three", "indian"] as const;

export type Precision = (typeof PRECISIONS)[number];
export type Format = (typeof FORMATS)[number];
export type Grouping = (typeof GROUPINGS)[number];

export interface Separators {
  decimalSeparator: string;
  groupSeparator: string;
  /** The field and the user's language disagree on the decimal mark, so neither decides a lone `1,234`. */
  isMarkInDoubt?: boolean;
  /** The decimal mark is the comma, and the point is known to group, so a lone `1.000` is a thousand. */
  doesPointGroup?: boolean;
  /** The field is for a year, a postcode or the like. Its digits are no quantity, so they are not grouped or added up. */
  isCode?: boolean;
  /** The user's language, whose words for magnitudes are read besides the English ones. */
  language?: string;
}

/** For a question whose answer is the same for every user. */
export const ANY_MARKS: Separators = { decimalSeparator: ".", groupSeparator: "," };

/** How the user writes numbers. */
export interface NumberStyle extends Separators {
  grouping: Grouping;
}

/** Which numbers the user's rule lets into a field. */
export interface NumberRule {
  precision: Precision;
  decimalPlaces: number;
  min?: string;
  max?: string;
  /** How far the arrows move. It makes no value invalid. */
  step?: string;
  allowNegative: boolean;
  allowDecimal: boolean;
  allowScientific: boolean;
}

/** The rule that narrows nothing. */
export const ANY_NUMBER: NumberRule = {
  precision: "arbitrary",
  decimalPlaces: 2,
  allowNegative: true,
  allowDecimal: true,
  allowScientific: true,
};
