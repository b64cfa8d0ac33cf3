import { type Draft, draftOfValue, isUnreadable, readDraft } from "../../engine/assess";
import { isSameNumber, writeOutWhole } from "../../engine/exact";
import { MAX_TEXT_LENGTH } from "../../engine/limits";
import { step } from "../../engine/step";
import { isSum } from "../../engine/sum";
import type { ActionNamed, Insertion, Outcome, Terms } from "./actions";
import { editableText, plainText, verdictOn } from "./display";
import {
  draftOf,
  type Edit,
  hasUnreadableText,
  isComposing,
  isPending,
  isShortened,
  type Loss,
  type Phase,
} from "./state";

// What the user does to an edit: type, commit, paste and step.

/** Lets the page read the phase's draft. In place of unreadable text it reads the value from before the edit. */
export function give(edit: Edit, phase: Phase & { given: Draft }): Edit {
  const value = isUnreadable(phase.given) ? edit.valueBefore : (phase.given.reading.value ?? "");
  return { ...edit, phase, value, isDirty: true };
}

/** What is typed after a rounded number, be it digits or the rest of a sum, belongs to the number that the user meant. */
function lossAfterTyping({ loss, value }: Edit, text: string, draft: Draft, terms: Terms): Loss | undefined {
  const rounded = loss && plainText(loss.float, terms);
  if (!loss || !rounded || loss.float !== value || !text.startsWith(rounded)) return undefined;
  if (draft.isOpen) return loss;
  const entered = readDraft(plainText(loss.entered, terms) + text.slice(rounded.length), terms.rule).reading.value;
  const float = draft.reading.value;
  return entered && float && !isSameNumber(entered, float) ? { entered, float } : undefined;
}

/** Lets the page read text that was pending. */
export function givePending(edit: Edit, phase: Phase & { given: Draft }, terms: Terms): Edit {
  const loss = lossAfterTyping(edit, edit.text, { ...phase.given, isOpen: false }, terms);
  return withExponentWrittenOut(give({ ...edit, loss }, phase), terms);
}

/** Takes a text that the user has edited, and gives it to the page unless it is unreadable or may yet change its meaning. */
function takeText(edit: Edit, text: string, draft: Draft, terms: Terms, isComposing = false): Edit {
  const { phase, refusal } = edit;
  const typed: Edit = {
    ...edit,
    text,
    isDirty: true,
    isTouched: true,
    refusal: refusal?.letters ? refusal : undefined,
    loss: lossAfterTyping(edit, text, draft, terms),
    shortened: undefined,
  };
  if (!draft.isOpen && !isUnreadable(draft)) return give(typed, { name: "typing", given: draft, isComposing });
  // Text that more keys may change leaves the field as valid as its last number was.
  const given = draft.isOpen ? (phase.given?.reading.fault ? undefined : phase.given) : draft;
  const wasGivenAtPause = phase.name === "pending" && phase.wasGivenAtPause;
  // `12e` reads as empty, and the page must not be left with that for `12eur`.
  const value = phase.given?.isStart ? edit.valueBefore : edit.value;
  return { ...typed, value, phase: { name: "pending", given, draft, isComposing, wasGivenAtPause } };
}

function isKeptFromPage(before: Edit, after: Edit): boolean {
  return (isPending(after) || hasUnreadableText(after)) && after.value === before.value;
}

export function type(edit: Edit, { text, isComposing, isSuggestion }: ActionNamed<"typed">, terms: Terms): Outcome {
  const draft = isSuggestion ? draftOfValue(text) : readDraft(text, terms.rule);
  const typed = takeText(edit, text, draft, terms, isComposing);
  return isKeptFromPage(edit, typed) ? [typed, { name: "suppressEvent" }] : [typed];
}

/** The value without an exponent that a page would misread: `parseInt` makes 3 of `3e4`. Invalid text stays as it was typed. */
export function withExponentWrittenOut(edit: Edit, { constraints }: Terms): Edit {
  const value = writeOutWhole(edit.value);
  return value === edit.value || isShortened(edit) || verdictOn(edit.phase.given, constraints)
    ? edit
    : { ...edit, value };
}

/** Replaces readable text with its value, as that is edited. */
function rewrite(asRead: Edit, readFrom: string, terms: Terms, isValueNew: boolean, caretFromEnd = 0): Outcome {
  const edit = withExponentWrittenOut(asRead, terms);
  const firesInput = isValueNew || edit !== asRead;
  const text = draftOf(edit)?.reading.fault ? readFrom : editableText(edit.value, terms);
  if (!firesInput && text === edit.text) return [edit];
  return [
    { ...edit, text },
    { name: "enter", text, firesInput, caretFromEnd },
  ];
}

/** Ends the typing, and gives the page the value of the text, even if that was pending. */
export function commit(edit: Edit, terms: Terms): Outcome {
  if (isComposing(edit)) return [edit];
  const { phase, text } = edit;
  const ended: Edit = { ...edit, refusal: undefined };
  switch (phase.name) {
    case "page":
      return [{ ...ended, phase: { name: "page" } }];
    case "settled":
      return [ended];
    case "typing":
      return rewrite({ ...ended, phase: { name: "settled", given: phase.given, readFrom: text } }, text, terms, false);
    case "pending": {
      const given = givePending(ended, { name: "settled", given: phase.draft, readFrom: text }, terms);
      return rewrite(given, text, terms, !isKeptFromPage(edit, given));
    }
  }
}

/** Commits the text. If it is unreadable, it has had its one turn to stop a save. */
export function stopSave(edit: Edit, terms: Terms): Outcome {
  const [committed, ...effects] = commit(edit, terms);
  const { phase } = committed;
  return [
    phase.name === "settled" ? { ...committed, phase: { ...phase, hasStoppedSave: true } } : committed,
    ...effects,
  ];
}

/** Replaces the whole text for the user, and commits it. */
function enter(
  edit: Edit,
  text: string,
  draft: Draft,
  terms: Terms,
  caretFromEnd = 0,
  looksShortened = false,
): Outcome {
  const shortened = looksShortened ? draft.reading.value : undefined;
  const fresh: Edit = { ...edit, isTouched: true, refusal: undefined, loss: undefined, shortened };
  const given = give(fresh, { name: "settled", given: draft, readFrom: text });
  return rewrite(given, text, terms, !isKeptFromPage(edit, given), caretFromEnd);
}

export function enterValue(edit: Edit, value: string, terms: Terms): Outcome {
  return enter(edit, editableText(value, terms), draftOfValue(value), terms);
}

/** Replaces the text for the user, who goes on typing after what was inserted. */
export function insert(edit: Edit, { before, inserted, after }: Insertion, terms: Terms): Outcome {
  const text = before + inserted + after;
  const typed = takeText(edit, text, readDraft(text, terms.rule), terms);
  return [typed, { name: "enter", text, firesInput: !isKeptFromPage(edit, typed), caretFromEnd: after.length }];
}

export function paste(edit: Edit, action: ActionNamed<"pasted">, terms: Terms): Outcome {
  const { before, inserted, after, isInField } = action;
  const text = before + inserted + after;
  // A pasted dash is the start of nothing.
  const draft = { ...readDraft(text, terms.rule), isStart: false };
  const { fault } = draft.reading;
  // Text that is in the field already stays there, as any unreadable text does.
  const isPastLimit = fault?.cause === "exponentTooLarge" || fault?.cause === "sumTooDeep";
  if (isPastLimit && !isInField) return [{ ...edit, refusal: { limit: fault } }];
  // An operand pasted into a sum does not end it.
  if (isSum(before)) return insert(edit, action, terms);
  return enter(edit, text, draft, terms, after.length, action.isShortened);
}

/** Moves a committed value by `count` steps. */
export function stepBy(edit: Edit, count: number, terms: Terms): Outcome {
  // A step would wipe out digits that could not be read.
  if (draftOf(edit)?.reading.fault && /\p{Nd}/u.test(edit.text)) return [edit];
  const value = step(edit.value, count, terms.constraints);
  if (value === undefined) return [edit];
  if (value.length > MAX_TEXT_LENGTH) return [{ ...edit, refusal: { limit: { cause: "tooLong" } } }];
  return enterValue(edit, value, terms);
}
