import { isSameNumber } from "../../engine/exact";
import { isFloatDamage } from "../../engine/float";
import { hasExponent, isValue } from "../../engine/value";
import type { Outcome, Terms, WriteFacts } from "./actions";
import { show } from "./display";
import {
  draftOf,
  type Edit,
  hasStoppedSave,
  hasUnreadableText,
  hasUsersValue,
  isPending,
  isTyping,
  type Loss,
  type Phase,
} from "./state";

// What the page does to an edit. A write that only answers what the user typed must leave the text alone.

/** Gives the outcome of a write that it knows, and undefined for any other. */
type Rule = (edit: Edit, value: string, facts: WriteFacts, written: string) => Outcome | undefined;

/** As in a native field, a script's number must be in a float's range. Only the user may enter a larger one. */
function sanitise(text: string, usersOwn = ""): string {
  return isValue(text) && (Number.isFinite(Number(text)) || isSameNumber(text, usersOwn)) ? text : "";
}

/** True for a write by which the page answers an `input`, at once or late, as a debounced clamp or the next render does. */
export function answersInput({ isFocused, duringInput, followsRead, duringPress }: WriteFacts): boolean {
  return duringInput || (isFocused && followsRead === true && !duringPress);
}

/** Takes the page's value. That causes no `change`, which is only for what the user did. */
function withPagesValue(edit: Edit, value: string): Edit {
  const follow = (earlier: string): string => (earlier === edit.value ? value : earlier);
  return { ...edit, value, reported: follow(edit.reported), valueBefore: follow(edit.valueBefore) };
}

/** The writes that leave the user's text alone. The first rule that knows a write decides. */
const RULES: Record<string, Rule> = {
  /** The `-` that starts a number reads as empty, and the page writes NaN, 0 or a fallback for that. */
  answerToStart(edit, value, facts, written) {
    if (edit.phase.name !== "typing" || !edit.phase.given.isStart || !answersInput(facts)) return undefined;
    const isFallback = written === "NaN" || ["0", "1", edit.valueBefore].some((each) => isSameNumber(each, value));
    return facts.duringInput || facts.hasJustRead || isFallback ? [edit] : undefined;
  },

  /** The page repeats or tidies the number that it kept. It may also blank a field that it finds invalid. */
  answerToUnreadable(edit, value, facts) {
    if (!hasUnreadableText(edit)) return undefined;
    // A Clear button means it, and so does a button that the user has pressed again after the hint.
    if (facts.duringPress && !facts.duringInput && (value === "" || hasStoppedSave(edit))) return undefined;
    const isRepeat = [edit.value, edit.valueBefore].some((each) => value === each || isSameNumber(value, each));
    // What the page makes of a field that was empty may come after it is left.
    const isAnswer =
      facts.duringChangeOrLeave || answersInput({ ...facts, isFocused: facts.isFocused || !edit.valueBefore });
    if (!isRepeat && !isAnswer) return undefined;
    return [{ ...withPagesValue(edit, value || edit.value), valueBefore: edit.valueBefore }];
  },

  /** Where state is set later, React first writes the old value and then the new one. The second write brings the text back. */
  lateState(edit, value, { isFocused }) {
    const displaced = edit.phase.name === "page" && isFocused ? edit.phase.displaced : undefined;
    if (!displaced || !isSameNumber(value, displaced.draft.reading.value ?? "")) return undefined;
    const { text, draft, caret } = displaced;
    return [
      { ...edit, phase: { name: "typing", given: draft }, value, text },
      { name: "show", text, caret },
    ];
  },

  /** Once `change` has fired the edit is over, and a page that tidies the value with toFixed means it to show. */
  echo(edit, value, { isFocused, duringInput }) {
    const isUnderWay = isTyping(edit) || edit.value !== edit.reported || duringInput;
    const isSame = value === "" ? edit.value === "" && isPending(edit) : isSameNumber(value, edit.value);
    return draftOf(edit) && isFocused && isUnderWay && isSame ? [withPagesValue(edit, value)] : undefined;
  },

  /** `parseInt` makes 3 of `3e4`. The next pause or the commit gives the page the number written out. */
  exponentCut(edit, value, facts) {
    const { phase } = edit;
    const isCut = hasExponent(edit.value) && value === String(parseInt(edit.value)) && answersInput(facts);
    if (phase.name !== "typing" || !isCut) return undefined;
    return [{ ...withPagesValue(edit, value), phase: { name: "pending", draft: phase.given } }];
  },

  /** The answer to a pause may be a server's, and take any time. The commit gives the page the user's number again. */
  answerToPause(edit, value, { isFocused, duringPress }) {
    const { phase } = edit;
    if (phase.name !== "pending" || !phase.wasGivenAtPause || !isFocused || duringPress) return undefined;
    return [{ ...edit, value, phase: { ...phase, given: undefined } }];
  },

  /** The page corrects the value from before the pending keys. One that has asked for the number may have saved it, and may clear it. */
  answerToOldValue(edit, value, facts) {
    const { phase } = edit;
    if (phase.name !== "pending" || !answersInput(facts) || (value === "" && phase.wasAskedFor)) return undefined;
    return [{ ...withPagesValue(edit, value), phase: { ...phase, given: undefined } }];
  },
};

function phaseAfter(edit: Edit, written: string, { duringInput, caret }: WriteFacts): Phase {
  const { phase, text, value } = edit;
  // The same number is still the user's, so the rule still applies to it.
  if (phase.given && hasUsersValue(edit) && isSameNumber(written, value)) {
    return { name: "settled", given: phase.given };
  }
  if (phase.name === "typing" && duringInput) return { name: "page", displaced: { text, draft: phase.given, caret } };
  return phase.name === "page" ? phase : { name: "page" };
}

function lossAfter(edit: Edit, text: string): Loss | undefined {
  const { value, loss } = edit;
  if (hasUsersValue(edit) && isFloatDamage(value, text)) {
    return { entered: loss?.float === value ? loss.entered : value, float: text };
  }
  return loss && (text === loss.float || isSameNumber(sanitise(text, value), value)) ? loss : undefined;
}

function takeWrite(edit: Edit, text: string, facts: WriteFacts, terms: Terms): Outcome {
  const displaced = edit.phase.name === "page" ? edit.phase.displaced : undefined;
  const value = sanitise(text, displaced?.draft.reading.value ?? edit.value);
  // On Escape a page puts the old value back to cancel the edit.
  for (const rule of facts.duringEscape ? [] : Object.values(RULES)) {
    const outcome = rule(edit, value, facts, text);
    if (outcome) return outcome;
  }
  const phase = phaseAfter(edit, value, facts);
  const loss = facts.duringEscape ? undefined : lossAfter(edit, text);
  return show({ ...withPagesValue(edit, value), phase, refusal: undefined, loss }, terms);
}

export function pageWrite(edit: Edit, text: string, facts: WriteFacts, terms: Terms): Outcome {
  const outcome = takeWrite({ ...edit, isDirty: true }, text, facts, terms);
  // Even a write of the same text sets the dirty flag, after which the `value` attribute no longer shows.
  return edit.isDirty ? outcome : [...outcome, { name: "markDirty" }];
}

/** Replaces the value, and discards any edit under way. */
export function overwrite(edit: Edit, text: string, isReset: boolean, terms: Terms): Outcome {
  const taken = withPagesValue(edit, sanitise(text));
  const reported = isReset ? taken.value : taken.reported;
  return show(
    { ...taken, reported, phase: { name: "page" }, isDirty: !isReset, refusal: undefined, loss: undefined },
    terms,
  );
}
