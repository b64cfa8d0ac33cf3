/** What the extension's parts ask of each other. */
export type Request = { name: "tabUrl" | "cycleNotation" | "lastField" };

/** The number field that last had focus in a frame. */
export interface LastField {
  host: string;
  selector: string;
  /** What the page calls the field. */
  label: string;
  focusedAt: number;
}
