/** An unknown type makes a text input that `[type=text]` does not match and `[type~=number]` does. */
export const SWAPPED_TYPE = "number exact";
export const SWAPPED_SELECTOR = `input[type="${SWAPPED_TYPE}"]`;
/** The id of the Web Animations that override a swapped field's styles. */
export const OVERRIDE_ID = "everydigit";

/** The attributes that affect a field's validity. */
export const LIMITING_ATTRIBUTES = ["min", "max", "step", "value", "required", "readonly", "disabled"];

/** What the facade needs to restore a field by itself. */
export interface RestoreState {
  /** The value, where it is not the field's text. */
  value?: string;
  customMessage: string;
  /** The names of the attributes that the content script added, with spaces between. */
  attributes: string;
}

export type FacadeRequest = { id: number } & (
  { name: "patch" | "unpatch" } | { name: "remember"; restoreState: RestoreState }
);

export type Question =
  | {
      name:
        "ping" | "flush" | "flushQuietly" | "value" | "valueAsNumber" | "validity" | "validationMessage" | "release";
    }
  | { name: "write" | "setCustomValidity"; text: string }
  | { name: "step"; count: number };
export type ContentRequest = { id: number } & Question;

/** Stands in for `:in-range` and `:out-of-range`, which no text input matches. Its value is one of those names. */
export const RANGE_ATTRIBUTE = "data-everydigit-range";
