/** Why a cell is not filled. Each has a message `skip_…`. */
export type SkipReason =
  | "noField"
  | "locked"
  | "headingRow"
  | "otherColumn"
  | "otherRow"
  | "noNumber"
  | "noDate"
  | "noOption"
  | "twoReadings"
  | "outOfRange"
  | "shortened"
  | "tooLong";

/** What a field gets of a cell. `shown` is that value as the user reads it, where it differs. */
export type Outcome =
  | { value: string; shown?: string; isRounded?: boolean; skipped?: undefined }
  | { skipped: SkipReason; value?: undefined; isRounded?: undefined };
