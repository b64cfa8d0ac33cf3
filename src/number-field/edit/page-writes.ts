import { isSameNumber, writeOutWhole } from "../../engine/exact";
import { floatMisprint, isFloatDamage } from "../../engine/float";
import { isValue } from "../../engine/value";
import type { ActionNamed, Outcome, Terms, WriteFacts } from "./actions";
import { show } from "./display";
import { give } from "./entering";
import { draftOf, type Edit, isPending, isTyping, type Loss, type Phase } from "./state";

// What the page does to an edit. A write that only answers what the user typed must leave the text alone.

/** As in a native field, a script's number must be in a float's range. Only the user may enter a larger one. */
function sanitise(text: string, usersOwn = ""): string {
  return isValue(text) && (Number.isFinite(Number(text)) || isSameNumber(text, usersOwn)) ? text : "";
}

/** True for a write by which the page answers an earlier `input` late, as a debounced clamp or the next render does. */
function answersEarlierInput({ isFocused, followsRead, duringPress }: WriteFacts): boolean {
  return isFocused && followsRead === true && !duringPress;
}

/** True for what pages make of "": NaN, 0, a fallback of 1, the `min`, or the value from before the edit. */
function isMadeFromBlank({ reported }: Edit, text: string, { constraints }: Terms): boolean {
  const usual = ["0", "1", reported, constraints.min?.limit.toString() ?? ""];
  return text === "NaN" || (isValue(text) && usual.some((each) => isSameNumber(text, each)));
}

/** True for a write that is the page's answer to the "" that it reads for unreadable text. */
function answersBlank(edit: Edit, text: string, facts: WriteFacts, terms: Terms): boolean {
  const { phase, blankAnswer } = edit;
  const value = sanitise(text);
  const fault = phase.given?.reading.fault;
  if (!fault) return false;
  // `-` or `.` is the start of a number. Once the user has stopped there, a write replaces it, as in a native field.
  if (fault.cause === "unfinished") {
    const isFromBlank = facts.readBlank === "justNow" || isMadeFromBlank(edit, text, terms);
    return phase.name === "typing" && (facts.duringInput || (isFromBlank && answersEarlierInput(facts)));
  }
  if (facts.duringInput || facts.duringChangeOrLeave) return true;
  if (facts.readBlank !== "justNow") return value === "" && facts.readBlank === "atInput" && !facts.duringPress;
  // A filter on `keyup` reads and then writes. So does a framework, which repeats its answer at each render.
  return (facts.isFocused && !facts.duringPress) || value === "0" || (value !== "" && value === blankAnswer);
}

/** True for a write that only repeats what the page reads, in the middle of an edit. */
function isEcho(edit: Edit, value: string, facts: WriteFacts): boolean {
  // Once `change` has fired the edit is over, and a page that tidies the value with toFixed means it to show.
  const isUnderWay = isTyping(edit) || edit.value !== edit.reported || facts.duringInput;
  if (!draftOf(edit) || !facts.isFocused || !isUnderWay) return false;
  return value === "" ? edit.value === "" && isPending(edit) : isSameNumber(value, edit.value);
}

/** True where the page has read an exponent with `parseInt`, which makes 3 of `3e4`, and writes that back. */
function dropsExponent({ value }: Edit, written: string, facts: WriteFacts): boolean {
  return answersEarlierInput(facts) && writeOutWhole(value) !== value && written === String(parseInt(value));
}

/** Takes the page's value. That causes no `change`, which is only for what the user did. */
function withPagesValue(edit: Edit, value: string): Edit {
  return { ...edit, value, reported: edit.reported === edit.value ? value : edit.reported };
}

/** Where state is set later, React first writes the old value and then the new one. The second write brings the user's text back. */
function restoreOverwrittenText(edit: Edit, written: string, { isFocused }: WriteFacts): Outcome | undefined {
  const displaced = edit.phase.name === "page" ? edit.phase.displaced : undefined;
  if (!displaced || !isFocused) return undefined;
  const { text, draft, caret } = displaced;
  const entered = draft.reading.value ?? "";
  const value = sanitise(written, entered);
  if (!isSameNumber(value, entered)) return undefined;
  return [
    { ...edit, phase: { name: "typing", given: draft }, value, text },
    { name: "show", text, caret },
  ];
}

function phaseAfter({ phase, text, value }: Edit, written: string, { duringInput, caret }: WriteFacts): Phase {
  // The same number is still the user's, so the rule still applies to it.
  if (phase.given && isSameNumber(written, value)) return { name: "settled", given: phase.given };
  if (phase.name === "typing" && duringInput) return { name: "page", displaced: { text, draft: phase.given, caret } };
  return phase.name === "page" ? phase : { name: "page" };
}

function lossAfter({ phase, value, loss }: Edit, text: string): Loss | undefined {
  if (phase.given && isFloatDamage(value, text)) {
    return { entered: loss?.float === value ? loss.entered : value, float: text };
  }
  return loss && (text === loss.float || isSameNumber(sanitise(text, value), value)) ? loss : undefined;
}

function takeWrite(edit: Edit, text: string, facts: WriteFacts, terms: Terms): Outcome {
  const value = sanitise(text, edit.value);
  // On Escape a page puts the old value back to cancel the edit.
  if (!facts.duringEscape) {
    if (answersBlank(edit, text, facts, terms)) return [{ ...edit, blankAnswer: value }];
    const restored = restoreOverwrittenText(edit, text, facts);
    if (restored) return restored;
    if (isEcho(edit, value, facts)) return [withPagesValue(edit, value)];
    // The next pause or the commit gives the page the number written out.
    if (edit.phase.name === "typing" && dropsExponent(edit, value, facts)) {
      return [{ ...withPagesValue(edit, value), phase: { name: "pending", draft: edit.phase.given } }];
    }
    // The answer to a pause may be a server's, and take any time. The commit gives the page the user's number again.
    if (edit.phase.name === "pending" && edit.phase.hasPaused && facts.isFocused && !facts.duringPress) {
      return [{ ...edit, value, phase: { ...edit.phase, given: undefined } }];
    }
    // The page has not been given the pending keys, so it is correcting an old value. It gets the new one at the commit.
    // One that has asked for the number may have saved it, and so may clear the field.
    if (edit.phase.name === "pending" && answersEarlierInput(facts) && (value !== "" || !edit.phase.wasAskedFor)) {
      return [{ ...withPagesValue(edit, value), phase: { ...edit.phase, given: undefined } }];
    }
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

export function noteFloatRead(edit: Edit): Edit {
  const float = edit.phase.given && floatMisprint(edit.value);
  return float && edit.loss?.entered !== edit.value ? { ...edit, loss: { entered: edit.value, float } } : edit;
}

/** What the user left in a field that was released is still theirs, unless the page has changed it. */
export function resume(edit: Edit, { before, isUnchanged, isFocused }: ActionNamed<"resumed">): Outcome {
  const { value, text, history } = before;
  const { given } = before.phase;
  // A reset clears the dirty flag, even where it leaves the value as it was.
  if (!isUnchanged || edit.isDirty !== before.isDirty) {
    return [
      given && isFloatDamage(value, edit.value) ? { ...edit, loss: { entered: value, float: edit.value } } : edit,
    ];
  }
  // The tab was hidden in the middle of the typing.
  if (isFocused && isTyping(before)) {
    return [
      { ...before, lastChange: { by: "us", text } },
      { name: "show", text },
    ];
  }
  if (!given || (isPending(before) && given.reading.fault) || text === "") return [{ ...edit, history }];
  const resumed = { ...give(edit, { name: "settled", given }), value, reported: value, history };
  return given.reading.fault
    ? [
        { ...resumed, text },
        { name: "show", text },
      ]
    : [resumed];
}
