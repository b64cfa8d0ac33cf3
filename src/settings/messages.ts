/** What the extension's parts ask of each other. */
export type Request = { name: "tabUrl" | "cycleNotation" } | { name: "sendExact"; host: string };

/** The number or amount field that last had focus in a frame. */
export interface LastField {
  selector: string;
  /** What the page calls the field. */
  label: string;
  focusedAt: number;
  /** The attributes that say what kind of field it is. None of them holds its value. */
  attributes: Record<string, string>;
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
  /** Present where `sendExact` is on. The page needs a reload if it was loaded before that. */
  longNumbers?: { kept: number; inDoubt: number; needsReload: boolean };
  lastField?: LastField;
}

/** A content script's global scope. The popup's scripts share it, so an idle frame needs no listener for them. */
export interface ContentScope {
  surveyFrame?: () => Promise<Survey | undefined>;
}
