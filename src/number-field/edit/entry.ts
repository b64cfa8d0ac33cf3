import type { Action, ActionNamed, Insertion } from "./actions";
import { answersInput } from "./page-writes";
import { draftOf, type Edit, hasUnreadableText, isTyping } from "./state";

// A page may cancel a key, strip a paste or clamp at each key. The entry is the text as it would be without that.

export type Entry = Readonly<{
  source: "keys" | "paste" | "offer";
  /** The text on each side of the user's next key. */
  before: string;
  after: string;
  /** Where in the field's own text a key must land to go on with the entry. */
  caret?: number;
  /** The keys that the page has cancelled since the last one that it let in. */
  cancelled?: string;
  /** The page's last change of the value. */
  correction?: { from: string; to: string };
  /** The field's text before a paste. */
  previous?: string;
  /** How the entry ended, if it has: it may go on after a pause. */
  end?: "paused" | "committed";
}>;

function goOn(entry: Entry | undefined, inserted: string, caret: number): Entry | undefined {
  if (!entry || entry.caret !== caret - inserted.length) return undefined;
  return { ...entry, before: entry.before + inserted, caret, cancelled: "", end: undefined };
}

function afterCancel(entry: Entry | undefined, { before, inserted, after }: Insertion): Entry {
  const open: Entry = entry?.caret === before.length ? entry : { source: "keys", before, after, caret: before.length };
  return { ...open, before: open.before + inserted, cancelled: (open.cancelled ?? "") + inserted, end: undefined };
}

function afterWrite(before: Edit, after: Edit, { facts }: ActionNamed<"pageWrote">): Entry | undefined {
  const { entry, text } = before;
  if (after.text === text) return entry;
  const isAnswer = !facts.duringEscape && (answersInput(facts) || facts.duringChangeOrLeave || facts.duringPaste);
  // A page that empties the field has taken the number, as one for a scanner does.
  if (!isAnswer || after.value === "" || !(entry ?? draftOf(before)?.reading.value)) return undefined;
  const known: Entry = entry ?? {
    source: "keys",
    before: text.slice(0, facts.caret),
    after: text.slice(facts.caret),
    end: isTyping(before) ? undefined : "committed",
  };
  // A write sends the caret to the end, unless it brings the user's text back.
  const caret = after.text.length - (isTyping(after) ? known.after.length : 0);
  const correction = { from: before.value, to: after.value };
  return { ...known, caret: known.end === "committed" ? undefined : caret, correction };
}

/** The entry once `action` has turned `before` into `after`. */
export function entryAfter(before: Edit, after: Edit, action: Action): Entry | undefined {
  const { entry } = before;
  switch (action.name) {
    case "typed":
      if (action.duringPaste || action.kind === "insertFromPaste") return entry;
      return action.kind === "insertText" ? goOn(entry, action.inserted, action.caret) : undefined;
    case "keyReplaced":
      return goOn(entry, action.inserted, action.before.length + action.inserted.length);
    case "keyCancelled":
      return afterCancel(entry, action);
    case "pasteBegan":
      return {
        source: "paste",
        before: action.before + action.inserted,
        after: action.after,
        previous: before.text,
        end: "committed",
      };
    case "pasted":
      return entry?.source === "paste" ? entry : undefined;
    case "offerTaken":
      return entry && !hasUnreadableText(before)
        ? { source: "offer", before: action.value, after: "", end: "committed" }
        : undefined;
    case "pageWrote":
      return afterWrite(before, after, action);
    case "paused":
      return entry && { ...entry, end: entry.end ?? "paused" };
    case "flushed":
      return entry && action.to === "page" ? { ...entry, end: "committed" } : entry;
    case "committed":
    case "saveStopped":
      return entry && { ...entry, caret: undefined, end: "committed" };
    case "entryEnded":
    case "digitStepped":
    case "stepped":
    case "filled":
    case "undone":
    case "redone":
    case "reset":
    case "overwritten":
      return undefined;
    default:
      return after.entry;
  }
}
