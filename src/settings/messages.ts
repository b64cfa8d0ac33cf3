/** What the extension's parts ask of each other. */
export type Request =
  | { name: "tabUrl" | "cycleNotation" }
  | { name: "sendExact"; host: string }
  /** A frame that is too small for its question has the top frame draw it. Without a question, it is taken away. */
  | { name: "askInTop"; question?: RelayedQuestion }
  /** `index` is that of the offer that was taken, if any. */
  | { name: "answerFromTop"; frameId: number; index?: number };

export interface RelayedQuestion {
  warning?: string;
  note?: string;
  labels: string[];
}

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

/** A content script's global scope. The scripts that the popup and the background inject share it, so an idle frame needs no listener for them. */
export interface ContentScope {
  /** Returns true where the question can be seen. */
  drawQuestion?: (frameId: number, question: RelayedQuestion | null) => boolean;
  surveyFrame?: () => Promise<Survey | undefined>;
}
