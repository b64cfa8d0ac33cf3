/** Past these, input is refused at once, so that no text can stall a page. */
export const MAX_TEXT_LENGTH = 10_000;
export const MAX_EXPONENT = 10_000;
export const MAX_SUM_DEPTH = 100;
export const MAX_SUM_DIGITS = 20_000;
/** The arithmetic in one sum, as `effort.ts` counts it: about a dozen powers of 20,000 digits. */
export const MAX_SUM_EFFORT = 5_000_000;
/** The significant digits to which a root, a logarithm or pi is worked out. */
export const SUM_PRECISION = 64;
export const MAX_DECIMAL_PLACES = 1_000;
export const MAX_SIGNIFICANT_DIGITS = 1_000;
export const MAX_SCIENTIFIC_FROM = 100;
