import type { NumberStyle } from "../engine/options";
import type { AsText } from "./rule";

/** What an offer in a hint may store for its site. */
export type SiteChange = { sendExact: true } | { asText: "none" | "all" };

/** The notes that speak of a whole site. */
export type SiteNote = "roundedIds" | "handedOver" | "typeError";

/** What the extension's parts ask of each other. */
export type Request =
  | { name: "tabUrl" | "cycleNotation" | "markTab" }
  | { name: "changeSite"; host: string; change: SiteChange }
  /** The popup has changed `sendExact` or `asText` for a tab. The answer comes once the next load will follow that. */
  | { name: "prepareReload"; tabId: number; isSwitchedOn: boolean }
  /** The answer is true once, in a tab for which `sendExact` has just been switched on. */
  | { name: "takeSwitchedOn" }
  | { name: "dismissNote" | "isNoteDismissed"; note: SiteNote; host: string };

/** The number or amount field that last had focus in a frame. */
export interface LastField {
  selector: string;
  /** Where the field is in a repeated row, this finds it in each of them. */
  columnSelector?: string;
  /** What the page calls the field. */
  label: string;
  focusedAt: number;
  /** The attributes that say what kind of field it is. None of them holds its value. */
  attributes: Record<string, string>;
  number?: FieldNumber;
  nativeReason?: NativeReason;
}

/** The number in a field, with its limits. It goes to the popup alone, and into no report. */
export interface FieldNumber {
  value: string;
  min?: string;
  max?: string;
  style: NumberStyle;
}

/** Why a number field is left to the browser. */
export type NativeReason = "switchedOff" | "optedOut" | "code" | "hidden" | "failed";

/** What the content script has found in one frame. */
export interface Survey {
  host: string;
  exactFields: number;
  nativeFields: NativeReason[];
  amountFields: number;
  /** The page was seen to round a number that the user entered. */
  hasRounded: boolean;
  /** The page shows ids that it has most likely rounded as it loaded them. */
  showsRoundedIds: boolean;
  /** The user has entered something, which a reload would lose. */
  hasEdits: boolean;
  /** The errors of our own code. */
  faults: number;
  /** Present where `sendExact` is on, or was as the page loaded. The page needs a reload if it loaded with other settings. */
  longNumbers?: { asText?: AsText; needsReload: boolean };
  lastField?: LastField;
}

/** A content script's global scope. The script that the popup injects shares it, so an idle frame needs no listener for that. */
export interface ContentScope {
  surveyFrame?: () => Promise<Survey | undefined>;
}
