export const PRECISIONS = [
  "arbitrary",
  "decimal",
  "significant",
  "f32",
  "f64",
  ...(["u8", "u16", "u32", "u64", "u128", "u256"] as const),
  ...(["i8", "i16", "i32", "i64", "i128", "i256"] as const),
] as const;
export const FORMATS = ["standard", "thousand", "auto", "scientific", "engineering", "hex"] as const;
export const ROUNDINGS = ["half-up", "half-even", "down", "up"] as const;
export const GROUPINGS = ["three", "indian"] as const;

export type Precision = (typeof PRECISIONS)[number];
export type FloatType = Extract<Precision, `f${string}`>;
export type Rounding = (typeof ROUNDINGS)[number];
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
  /** The code is the number of a record, such as an invoice. A hint groups its digits, to make them easy to compare. */
  isIdentifier?: boolean;
  /** The user's language, whose words for magnitudes are read besides the English ones. */
  language?: string;
  /** Under `hex`, a number with `0x` is read without asking. */
  format?: Format;
  /** Finds the field's unit, with `Δ` in front for a difference. That is slow, so it is called only for a text that may have a unit. */
  fieldUnit?: () => string | undefined;
  /** True for a field from 0 to 1 that is not in percent. It is slow too. */
  isShare?: () => boolean;
}

/** For a question whose answer is the same for every user. */
export const ANY_MARKS: Separators = { decimalSeparator: ".", groupSeparator: "," };

/** How the user writes numbers. */
export interface NumberStyle extends Separators {
  grouping: Grouping;
}

/** How a field shows its value at rest. */
export interface DisplayRule {
  format: Format;
  /** The exponent from which `auto` is scientific. */
  scientificFrom: number;
  padDecimals: boolean;
}

export const PLAIN_DISPLAY: DisplayRule = { format: "standard", scientificFrom: 9, padDecimals: false };

/** Which numbers the user's rule lets into a field. */
export interface NumberRule {
  precision: Precision;
  decimalPlaces: number;
  significantDigits: number;
  /** It chooses the first offer for a number that does not fit. */
  rounding: Rounding;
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
  significantDigits: 6,
  rounding: "half-up",
  allowNegative: true,
  allowDecimal: true,
  allowScientific: true,
};
