import { floatMisprint } from "../../engine/float";
import { stepChosenDigit } from "../digit-step/edit-digit";
import type { Action, Outcome, Terms } from "./actions";
import { cycleNotation, show } from "./display";
import { commit, enterValue, insert, paste, stepBy, stopSave, type } from "./entering";
import { entryAfter } from "./entry";
import { abandon, flush, pause } from "./flushing";
import { historyAfter, undoOrRedo } from "./history";
import { overwrite, pageWrite } from "./page-writes";
import { moveEdit, resume } from "./resuming";
import { draftOf, type Edit, hasUnreadableText, hasUsersValue, isComposing, isPending, isTyping } from "./state";

/** The reducer: returns the edit after an action, and its effects. Nothing else changes an edit. */
export function next(edit: Edit, action: Action, terms: Terms): Outcome {
  const [after, ...effects] = act(
    replacesNumber(edit, action) ? { ...edit, valueBefore: edit.value } : edit,
    action,
    terms,
  );
  const history = historyAfter(edit, after, action);
  const entry = entryAfter(edit, after, action);
  const valueBefore = endsEdit(edit, after, action) ? after.value : after.valueBefore;
  const isPaused = action.name === "paused" || (edit.isPaused && after.text === edit.text);
  return [{ ...after, history, entry, valueBefore, isPaused }, ...effects];
}

/** A text that takes the place of a whole number begins a new edit. A page that saves by itself has saved that number. */
function replacesNumber(edit: Edit, action: Action): boolean {
  const isWhole =
    action.name === "typed"
      ? action.text === action.inserted
      : action.name === "pasted" && action.before + action.after === "";
  return isWhole && edit.value !== "" && draftOf(edit)?.reading.value === edit.value;
}

/** True where the value is now one to go back to: it is committed, or the page may have saved it, or it is the page's own. */
function endsEdit(before: Edit, after: Edit, action: Action): boolean {
  if (action.name === "flushed") return !isPending(after) && !after.phase.given?.isStart;
  // A page that corrects each key leaves the edit under way.
  if (action.name === "pageWrote") {
    return !isTyping(after) && !hasUnreadableText(after) && !(isTyping(before) && action.facts.duringInput);
  }
  return !isTyping(after) && after.phase !== before.phase;
}

function noteFloatRead(edit: Edit): Edit {
  const float = hasUsersValue(edit) && floatMisprint(edit.value);
  return float && edit.loss?.entered !== edit.value ? { ...edit, loss: { entered: edit.value, float } } : edit;
}

function act(edit: Edit, action: Action, terms: Terms): Outcome {
  const { phase, text } = edit;
  switch (action.name) {
    case "typed":
      return type(edit, action, terms);
    case "pasted":
      return paste(edit, action, terms);
    case "keyReplaced":
      return insert({ ...edit, refusal: undefined }, action, terms);
    case "filled":
    case "offerTaken":
      return enterValue(edit, action.value, terms);
    case "stepped":
      return stepBy(edit, action.count, terms);
    case "refused":
      return [{ ...edit, refusal: action.refusal }];
    case "digitStepped":
      return isComposing(edit) ? [edit] : stepChosenDigit(edit, action, terms);
    case "stepsJoined":
    case "pasteBegan":
    case "keyCancelled":
    case "entryEnded":
      return [edit];
    case "notationCycled":
      return isComposing(edit) ? [edit] : cycleNotation(edit, terms);
    case "compositionEnded":
      return ["isComposing" in phase ? { ...edit, phase: { ...phase, isComposing: false } } : edit];
    case "committed":
      return commit(edit, terms);
    case "flushed":
      return flush(edit, action.to, terms);
    case "paused":
      return pause(edit, terms);
    case "saveStopped":
      return stopSave(edit, terms);
    case "abandoned":
      return abandon(edit, terms);
    case "undone":
    case "redone":
      return isComposing(edit) ? [edit] : undoOrRedo(edit, action.name === "undone", terms);

    case "changeDue":
      if (edit.reported === edit.value) return [edit];
      return [{ ...edit, reported: edit.value, lastChange: { by: "us", text } }, { name: "fireChange" }];
    case "browserChanged":
      // The browser compares texts, and does not know that we have fired `change` for a step already.
      if (edit.reported === edit.value && (edit.isTouched || edit.lastChange)) return [edit, { name: "suppressEvent" }];
      return [{ ...edit, reported: edit.value, lastChange: { by: "browser", text } }];

    case "editingBegan":
    case "editingEnded":
      return show({ ...edit, isPlain: action.name === "editingBegan" }, terms);
    case "left":
      return [{ ...edit, isTouched: false }];
    case "ruleChanged":
      // Under another decimal mark, the text as it stands could be read as another number.
      if (action.isMarkNew && phase.name === "typing") {
        return show({ ...edit, phase: { name: "settled", given: phase.given } }, terms);
      }
      return (edit.isPlain && !action.isMarkNew) || isTyping(edit) ? [edit] : show(edit, terms);

    case "pageWrote":
      return pageWrite(edit, action.text, action.facts, terms);
    case "reset":
    case "overwritten":
      return overwrite(edit, action.text, action.name === "reset", terms);
    case "readAsFloat":
      return [terms.rule.sendExact ? edit : noteFloatRead(edit)];
    case "resumed":
      return resume(edit, action);
    case "redrawn":
      return moveEdit(edit, action);
  }
}
