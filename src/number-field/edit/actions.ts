import type { Constraints } from "../../engine/constraints";
import type { DisplayRule, NumberRule, NumberStyle } from "../../engine/options";
import type { Edit, Refusal } from "./state";

/** What the page was handling when it wrote, and so what the write may be an answer to. */
export interface WriteFacts {
  isFocused: boolean;
  duringInput: boolean;
  duringChangeOrLeave: boolean;
  duringEscape: boolean;
  duringPress: boolean;
  /** When the page read the "" that stands for unreadable text: in the script that now writes, or at a recent `input`. */
  readBlank?: "justNow" | "atInput";
  /** The page has read the value in answer to a recent `input`, and so may now be writing a correction of it. */
  followsRead?: boolean;
  caret: number;
}

/** Something that has happened to a field. */
export type Action =
  /** The browser has changed the text. A suggestion from a `datalist` is in HTML's notation, not in the user's. */
  | { name: "typed"; text: string; kind: string; caret: number; isComposing: boolean; isSuggestion: boolean }
  /** `isInField` where the browser has put the text there already, as after a drop. */
  | { name: "pasted"; before: string; inserted: string; after: string; isInField: boolean; cells?: string }
  /** A key types other text than its own: the user's decimal mark, or also the refused letters that were part of the number. */
  | { name: "keyReplaced"; before: string; after: string }
  | { name: "offerTaken"; value: string }
  /** `size` is how far one step goes, where that is not the field's usual distance. */
  | { name: "stepped"; count: number; size?: string }
  | { name: "refused"; refusal: Refusal; cells?: string }
  /** A fill enters one cell. */
  | { name: "filled"; value: string }
  | { name: "digitStepped"; caret: number; direction: number }
  /** The steps of a drag, which began at `from`, become one for undo. */
  | { name: "stepsJoined"; from: Edit }
  | { name: "notationCycled" | "compositionEnded" | "committed" | "undone" | "redone" }
  /** The page may be about to save, or a script validates or builds form data, or the user has gone to another window. */
  | { name: "flushed"; to: "page" | "validation" | "formData" | "window" }
  /** No key has come for a while. A page that saves by itself must not be left with an earlier number. */
  | { name: "paused" }
  /** The field is about to be native for good, perhaps in the middle of an edit. */
  | { name: "abandoned" }
  | { name: "changeDue" | "browserChanged" }
  | { name: "editingBegan" | "editingEnded" | "left" }
  | { name: "ruleChanged"; isMarkNew: boolean }
  | { name: "pageWrote"; text: string; facts: WriteFacts }
  /** The browser has changed the value for the page: by a reset, by the `value` attribute, or by a setter that bypassed the facade. */
  | { name: "reset" | "overwritten"; text: string }
  | { name: "readAsFloat" }
  /** The field is swapped again. `isUnchanged` where it still has the value that it was released with. */
  | { name: "resumed"; before: Edit; isUnchanged: boolean; isFocused: boolean };

export type ActionNamed<Name> = Extract<Action, { name: Name }>;

/** Something to do to the element after an action. */
export type Effect =
  /** Sets the text with no event. */
  | { name: "show"; text: string; caret?: number }
  /** Sets the element's own dirty value flag. */
  | { name: "markDirty" }
  /** Replaces the text as the user would. */
  | { name: "enter"; text: string; firesInput: boolean; caretFromEnd: number }
  | { name: "fireInput" | "fireInputLater" | "fireChange" }
  /** Keeps the browser's event, which caused the action, from the page. */
  | { name: "suppressEvent" };

export type Outcome = [edit: Edit, ...effects: Effect[]];

/** The settings and constraints that an edit follows. */
export interface Terms {
  rule: NumberRule & DisplayRule & NumberStyle & { sendExact: boolean };
  constraints: Constraints;
}
