import type { Precision } from "./options";

/** Why a text is not one number. */
export interface TextFault {
  cause:
    | "ambiguous"
    | "badCharacter"
    | "badGroups"
    | "date"
    | "letters"
    | "signWord"
    | "magnitude"
    | "radix"
    | "range"
    | "fraction"
    | "superscript"
    | "severalValues"
    | "unfinished"
    | "tooLong"
    | "exponentTooLarge"
    | "divisionByZero"
    | "endlessDivision"
    | "fractionalPower"
    | "sumSyntax"
    | "sumTooDeep"
    | "sumTooLarge"
    | "sumUnfinished";
  /** The index of the character at fault. */
  at?: number;
  /** The word at fault, where it is more than the run of letters at `at`. */
  word?: string;
  /** Values that the text may have meant. */
  candidates?: string[];
}

/** Why a number does not fit its field. */
export type ValueFault =
  | { cause: "aboveMax" | "belowMin"; limit: string; type?: Precision }
  | { cause: "negative" }
  | { cause: "tooManyDecimals"; places: number }
  | { cause: "offStep"; step: string; base: string }
  | { cause: "scientific" };

export type Fault = TextFault | ValueFault;

export type Reading =
  | {
      fault?: undefined;
      value: string;
      /** The text was more than the value spelled with the user's decimal mark. */
      interpreted?: boolean;
      /** The currency or percent sign that was left out. */
      dropped?: string;
    }
  | { fault: TextFault; value?: undefined };
