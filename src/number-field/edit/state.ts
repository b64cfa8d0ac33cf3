import type { Draft } from "../../engine/assess";
import type { TextFault } from "../../engine/fault";
import type { UnreadPaste } from "../../fields/target";

/** Digits that the page lost to a float. */
export type Loss = Readonly<{ entered: string; float: string }>;

/** An edit that was refused: a letter, or text past one of the limits. `word` has the keys refused since the last edit. */
export type Refusal = Readonly<
  { letter: string; word: string; limit?: undefined } | { limit: TextFault; letter?: undefined; word?: undefined }
>;

/** Typed text that the page wrote over while it handled the `input`. */
export type Displaced = Readonly<{ text: string; draft: Draft; caret: number }>;

/** Whose the value is, and how far the user has got. `given` is the last draft that the page was given. */
export type Phase = Readonly<
  | { name: "page"; given?: undefined; displaced?: Displaced }
  | { name: "typing"; given: Draft; isComposing?: boolean }
  /** More keys may change the text's meaning, so the page is not given it yet: a sum, or an unfinished group like `1,2`. */
  | {
      name: "pending";
      given?: Draft;
      draft: Draft;
      isComposing?: boolean;
      wasAskedFor?: boolean;
      /** A pause has given the page this text, or an earlier one that was pending too. */
      hasPaused?: boolean;
    }
  /** `readFrom` is the text before the commit rewrote it. */
  | { name: "settled"; given: Draft; readFrom?: string }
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
  /** The last paste, for as long as the field shows the error that it caused. */
  unreadPaste?: UnreadPaste;
  /** What the page last wrote in answer to unreadable text. */
  blankAnswer?: string;
}>;

export function editOf(value: string, isDirty: boolean): Edit {
  return {
    phase: { name: "page" },
    value,
    text: value,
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
