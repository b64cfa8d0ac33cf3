import type { TextFault } from "../fault";
import type { Separators } from "../options";
import { fold } from "./fold";
import { digitsOf } from "./groups";

const YEARS = /^(?:19|20)\d\d[-/](?:19|20)\d\d$/;
/** Two round numbers, as in `25000-1500`, are more likely a subtraction. */
const ROUND_NUMBERS = /^\d+00-\d+0$/;
const CODE = new RegExp(
  [
    // Postcodes and local phone numbers: 90210-1234, 555-1234 and Brazil's 22041-111.
    /^(?:\d{3}|\d{5})-\d{4}$|^\d{3}(?!00)\d\d-\d{3}$/,
    // A phone number with its area code: (555) 123-4567, 555/123-4567 and 495 123-45-67.
    /^(?:\(\d{2,4}\) ?|\d{2,4}[ /])\d{3,5}-\d{4}$|(?:^|[ )-])\d{3}-\d\d-\d\d(?<!0-\d0-\d\d)$/,
    // A card, a social security number, a Brazilian tax number and an ISBN.
    /^\d{4}(?:-\d{3,6}){2,4}$|^\d{3}-\d\d-\d{4}$|^\d{3}\.\d{3}\.\d{3}-\d\d$|^97[89](?:-\d+){4}$/,
    // An order's number, whose later part is the longer: 112-3456789-1234567 and 12-3456789.
    /^(?:\d+-)*\d{1,4}-\d{6,}(?:-\d+)*$|^\d+(?:-\d+)*-\d{5,}-\d+$/,
  ]
    .map((each) => each.source)
    .join("|"),
);
/** The dash of `INV-12345` is no minus. */
const AFTER_LETTERS = /^\p{Lu}+-\d{3,}(?:-\d+)*$/u;
const DIGITS_WITH_DASHES = /^\+?[\d ()]*\d\)?(?: ?[-/] ?[\d ]*\d)+$/;

/** `20-45-11` is a sort code, where `500-20-15` may be a subtraction. */
function fallsBelowZero(text: string): boolean {
  if (!/^\d+(?:-\d+){2,}$/.test(text)) return false;
  return (
    text
      .split("-")
      .map(BigInt)
      .reduce((rest, part) => rest - part) < 0n
  );
}

/**
 * The fault for digits with dashes that are a code by their shape, or by their field. It takes the place of `fault`.
 * Only in a field for codes are the bare digits worth offering.
 */
export function codeFault(text: string, { cause }: TextFault, separators: Separators): TextFault | undefined {
  if (cause !== "range" && cause !== "badCharacter" && cause !== "letters") return undefined;
  const folded = fold(text, separators).trim();
  if (AFTER_LETTERS.test(folded)) return { cause: "code", candidates: separators.isCode ? [digitsOf(folded)] : [] };
  if (cause === "letters") return undefined;
  if (!separators.isCode) {
    const isCode = CODE.test(folded) || YEARS.test(folded) || fallsBelowZero(folded);
    return isCode && !ROUND_NUMBERS.test(folded) ? { cause: "code" } : undefined;
  }
  if (!DIGITS_WITH_DASHES.test(folded) && !CODE.test(folded)) return undefined;
  const isYears = YEARS.test(folded) || /^(?:19|20)\d\d[-/]\d\d$/.test(folded);
  return { cause: "code", candidates: isYears ? [] : [digitsOf(folded)] };
}
