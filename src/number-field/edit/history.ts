import { isSameNumber } from "../../engine/exact";
import type { Action, ActionNamed, Outcome, Terms } from "./actions";
import { editableText } from "./display";
import { draftOf, type Edit, type History, isPending, isTyping, NO_HISTORY, type Snapshot } from "./state";

// A change of type clears the browser's undo history, and Chromium's reaches into other fields. So each field keeps its own.

const MOST_STEPS = 100;

const snapshotOf = ({ phase, text, value }: Edit): Snapshot => ({ phase, text, value });

/** Consecutive insertions, or deletions, at the caret are undone together. */
function continuesRun(before: Edit, { text, kind, caret }: ActionNamed<"typed">): boolean {
  const { run } = before.history;
  const growth = text.length - before.text.length;
  if (!isTyping(before) || run?.kind !== kind) return false;
  return kind === "insertCompositionText" || (caret - growth === run.caret && growth > 0 === kind.startsWith("insert"));
}

/** The history once `action` has turned `before` into `after`. */
export function historyAfter(before: Edit, after: Edit, action: Action): History {
  const { past } = before.history;
  const withStep = (from = before): Snapshot[] => [...from.history.past.slice(1 - MOST_STEPS), snapshotOf(from)];
  switch (action.name) {
    case "typed":
      return {
        past: continuesRun(before, action) ? past : withStep(),
        future: [],
        run: { kind: action.kind, caret: action.caret },
      };
    case "stepsJoined":
      return after.value === action.from.value ? action.from.history : { past: withStep(action.from), future: [] };
    case "filled":
    case "digitStepped":
    case "pasted":
    case "keyReplaced":
    case "offerTaken":
    case "stepped":
      return after.text === before.text ? before.history : { past: withStep(), future: [] };
    case "pageWrote": {
      // Another number clears the history unless it answers a key, because a grid reuses one field for every row.
      const isSame = after.value === before.value || isSameNumber(after.value, before.value);
      return isSame || action.facts.duringInput || isTyping(after) ? before.history : NO_HISTORY;
    }
    case "ruleChanged":
      return action.isMarkNew ? NO_HISTORY : before.history;
    case "reset":
    case "overwritten":
      return NO_HISTORY;
    default:
      return after.history;
  }
}

function commonSuffixLength(a: string, b: string): number {
  let length = 0;
  while (length < Math.min(a.length, b.length) && a.at(-1 - length) === b.at(-1 - length)) length++;
  return length;
}

export function undoOrRedo(edit: Edit, isUndo: boolean, terms: Terms): Outcome {
  const { past, future } = edit.history;
  const snapshot = (isUndo ? past : future).at(-1);
  if (!snapshot) return [edit];
  const history = isUndo
    ? { past: past.slice(0, -1), future: [...future, snapshotOf(edit)] }
    : { past: [...past, snapshotOf(edit)], future: future.slice(0, -1) };
  const restored: Edit = {
    ...edit,
    ...snapshot,
    history,
    isDirty: true,
    isTouched: true,
    refusal: undefined,
    loss: undefined,
  };
  const text =
    isTyping(restored) || draftOf(restored)?.reading.fault ? snapshot.text : editableText(snapshot.value, terms);
  const firesInput = !isPending(restored) || restored.value !== edit.value;
  return [
    { ...restored, text },
    { name: "enter", text, firesInput, caretFromEnd: commonSuffixLength(text, edit.text) },
  ];
}
