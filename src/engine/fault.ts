import type { FloatType, Precision } from "./options";

/** Why a text is not one number. */
export interface TextFault {
  cause:
    | "ambiguous"
    | "badCharacter"
    | "badGroups"
    | "date"
    | "code"
    | "letters"
    | "signWord"
    | "magnitude"
    | "unit"
    | "share"
    | "radix"
    | "range"
    | "fraction"
    | "superscript"
    | "severalValues"
    | "twoNumbers"
    | "tolerance"
    | "powerOfTen"
    | "zeroCount"
    | "mixedNumber"
    | "angle"
    | "otherDecimalMark"
    | "closingDash"
    | "footnote"
    | "unfinished"
    | "tooLong"
    | "exponentTooLarge"
    | "divisionByZero"
    | "endlessDivision"
    | "endlessResult"
    | "noRealResult"
    | "badShift"
    | "badBits"
    | "bitOperator"
    | "sumUnits"
    | "sumSyntax"
    | "sumTooDeep"
    | "sumTooLarge"
    | "sumUnfinished";
  /** The index of the character at fault. */
  at?: number;
  /** The word at fault, where it is more than the run of letters at `at`. */
  word?: string;
  /** Values that the text may have meant, the likeliest first. */
  candidates?: string[];
  /** For each candidate, the words of the text that it takes no account of. */
  leftOut?: string[];
  /** The symbol of the field's unit, where the text has a unit too. */
  unit?: string;
  /** For each candidate, which reading of a unit it goes by, where there are several: `US gal`. */
  sizes?: string[];
  /** The candidates of a sum of measures are rounded, since it has a root or the like. */
  isRounded?: boolean;
}

/** A value that a text may stand for, and the words of the text that it takes no account of. */
export type Candidate = readonly [value: string, leftOut: string];

export function withCandidates(fault: TextFault, all: Candidate[]): TextFault {
  const leftOut = all.map(([, words]) => words.trim());
  return { ...fault, candidates: all.map(([value]) => value), leftOut: leftOut.some(Boolean) ? leftOut : undefined };
}

/** Why a number does not fit its field. */
export type ValueFault =
  | { cause: "aboveMax" | "belowMin"; limit: string; type?: Precision; isPages?: boolean }
  | { cause: "negative" }
  | { cause: "tooManyDecimals"; places: number }
  | { cause: "tooManyDigits"; digits: number }
  | { cause: "notFloat"; type: FloatType }
  | { cause: "offStep"; step: string; base: string }
  | { cause: "scientific" };

export type Fault = TextFault | ValueFault;

export type Reading =
  | {
      fault?: undefined;
      value: string;
      /** The text was more than the value written with the user's decimal mark. */
      interpreted?: boolean;
      /** The currency or percent sign that was left out. */
      dropped?: string;
      /** The value goes by the user's decimal mark, but the currency makes another likely. A number field asks. */
      doubt?: TextFault;
    }
  | { fault: TextFault; value?: undefined; dropped?: undefined; doubt?: undefined };
