import type { Constraints } from "../../engine/constraints";
import type { DisplayRule, NumberRule, NumberStyle } from "../../engine/options";
import type { ChosenDigit } from "../digit-step/edit-digit";
import type { Edit, Refusal } from "./state";

/** What the page was handling when it wrote, and so what the write may be an answer to. */
export interface WriteFacts {
  isFocused: boolean;
  duringInput: boolean;
  duringChangeOrLeave: boolean;
  duringEscape: boolean;
  duringPress: boolean;
  duringPaste: boolean;
  /** The page has read the value in answer to a recent `input`, and so may now be writing a correction of it. */
  followsRead?: boolean;
  /** That read was in the script that now writes. */
  hasJustRead?: boolean;
  caret: number;
}

/** Text that goes in place of the selection, and what stands around that. */
export type Insertion = Record<"before" | "inserted" | "after", string>;

/** Something that has happened to a field. */
export type Action =
  | {
      /** The browser has changed the text. */
      name: "typed";
      text: string;
      kind: string;
      inserted: string;
      caret: number;
      isComposing: boolean;
      /** A suggestion from a `datalist` is in HTML's notation, not in the user's. */
      isSuggestion: boolean;
      /** The page's own handler of a paste has made the change. */
      duringPaste?: boolean;
    }
  /** The page is about to hear of a paste, and may strip it. */
  | ({ name: "pasteBegan" } & Insertion)
  /** `isInField` where the browser has put the text there already, as after a drop. */
  | ({ name: "pasted"; isInField: boolean; isShortened?: boolean } & Insertion)
  /** A key types other text than its own: the user's decimal mark, or also the letters that came before it. */
  | ({ name: "keyReplaced" } & Insertion)
  /** The page has kept a key out. */
  | ({ name: "keyCancelled" } & Insertion)
  /** The next keys go on from the text on show, and not from those before. */
  | { name: "entryEnded" }
  | { name: "offerTaken"; value: string }
  /** `size` is how far one step goes, where that is not the field's usual distance. */
  | { name: "stepped"; count: number; size?: string }
  | { name: "refused"; refusal: Refusal }
  /** A fill enters one cell. */
  | { name: "filled"; value: string }
  | ({ name: "digitStepped"; count: number } & ChosenDigit)
  /** The steps of a drag, which began at `from`, become one for undo. */
  | { name: "stepsJoined"; from: Edit }
  | { name: "notationCycled" | "compositionEnded" | "committed" | "undone" | "redone" }
  /** The page may be about to save, or a script validates or builds form data, or the user has gone to another window. */
  | { name: "flushed"; to: "page" | "validation" | "formData" | "window" }
  /** No key has come for a while. A page that saves by itself must not be left with an earlier number. */
  | { name: "paused" }
  /** A press or Enter has been kept from the page, so that the user sees the hint first. */
  | { name: "saveStopped" }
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
  | { name: "resumed"; before: Edit; isUnchanged: boolean; isFocused: boolean }
  /** The page has drawn this field in place of the one that the user was typing in. */
  | { name: "redrawn"; before: Edit; caret: number };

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
