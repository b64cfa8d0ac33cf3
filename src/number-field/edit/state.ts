import { type Draft, isUnreadable } from "../../engine/assess";
import { isSameNumber } from "../../engine/exact";
import type { TextFault } from "../../engine/fault";
import type { Entry } from "./entry";

/** Digits that the page lost to a float. */
export type Loss = Readonly<{ entered: string; float: string }>;

/** An edit that was refused: letters before the number, or text past one of the limits. */
export type Refusal = Readonly<{ letters: string; limit?: undefined } | { limit: TextFault; letters?: undefined }>;

/** Typed text that the page wrote over while it handled the `input`. */
export type Displaced = Readonly<{ text: string; draft: Draft; caret: number }>;

/** Whose the value is, and how far the user has got. `given` is the draft by which the page's field is valid or not. */
export type Phase = Readonly<
  | { name: "page"; given?: undefined; displaced?: Displaced }
  | { name: "typing"; given: Draft; isComposing?: boolean }
  /** The text is kept from the page. It is unreadable, or more keys may change its meaning, as in a sum or in `1,2`. */
  | {
      name: "pending";
      given?: Draft;
      draft: Draft;
      isComposing?: boolean;
      wasAskedFor?: boolean;
      /** A pause has given the page this text, or an earlier one that was pending too. */
      wasGivenAtPause?: boolean;
    }
  | {
      name: "settled";
      given: Draft;
      /** The text before the commit rewrote it. */
      readFrom?: string;
      hasStoppedSave?: boolean;
    }
>;

export type Snapshot = Pick<Edit, "phase" | "text" | "value">;

/** `run` is the last key's kind of input, and where it left the caret. */
export type History = Readonly<{ past: Snapshot[]; future: Snapshot[]; run?: { kind: string; caret: number } }>;

export const NO_HISTORY: History = { past: [], future: [] };

/** The state of one field. It is immutable, and only `next` makes a new one. */
export type Edit = Readonly<{
  phase: Phase;
  /** What the page reads. */
  value: string;
  /** What the user sees. */
  text: string;
  /** The value from before the edit, which the page gets in place of unreadable text. */
  valueBefore: string;
  /** The value at the last `change` event. With any other value, a `change` is due. */
  reported: string;
  /** Who fired the last `change`, and the text at the time. */
  lastChange?: Readonly<{ by: "browser" | "us"; text: string }>;
  /** HTML's dirty value flag as it would be with no extension. Showing a format sets the real one. */
  isDirty: boolean;
  /** The text is plain, ready to be edited, and not in the rule's format. */
  isPlain: boolean;
  /** The user has edited since focus came. */
  isTouched: boolean;
  history: History;
  refusal?: Refusal;
  loss?: Loss;
  /** What the user entered, where the page may have made something else of it. */
  entry?: Entry;
  /** The number that was pasted as a spreadsheet shortens a long one. Its exponent stays. */
  shortened?: string;
  /** No key has come for a while. */
  isPaused?: boolean;
}>;

export function editOf(value: string, isDirty: boolean): Edit {
  return {
    phase: { name: "page" },
    value,
    text: value,
    valueBefore: value,
    reported: value,
    isDirty,
    isPlain: false,
    isTouched: false,
    history: NO_HISTORY,
  };
}

/** The reading of the user's text. Undefined while the value is the page's own. */
export function draftOf({ phase }: Edit): Draft | undefined {
  return phase.name === "pending" ? phase.draft : phase.given;
}

export function hasUnreadableText(edit: Edit): boolean {
  return isUnreadable(draftOf(edit));
}

/** True where the page reads a number that the user entered. */
export function hasUsersValue({ phase }: Edit): boolean {
  return phase.given?.reading.value !== undefined;
}

export function isShortened({ shortened = "", value }: Edit): boolean {
  return isSameNumber(shortened, value);
}

export function hasStoppedSave({ phase }: Edit): boolean {
  return phase.name === "settled" && phase.hasStoppedSave === true;
}

/** The user has edited since the last commit. */
export function isTyping({ phase }: Edit): boolean {
  return phase.name === "typing" || phase.name === "pending";
}

/** The browser fires `change` only if the text differs from that at its own last `change`, and knows nothing of ours. */
export function mayBrowserOmitChange({ lastChange, text }: Edit): boolean {
  return lastChange?.by === "us" || lastChange?.text === text;
}

export function isPending({ phase }: Edit): boolean {
  return phase.name === "pending";
}

export function isComposing({ phase }: Edit): boolean {
  return "isComposing" in phase && phase.isComposing === true;
}
