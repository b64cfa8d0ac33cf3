import { type EnteredText, isBlank } from "../../fields/misreading/entered-text";
import type { Facts } from "../../fields/misreading/facts";
import { judge, judgeOffer, type Mismatch } from "../../fields/misreading/judge";
import { meaningsOf } from "../../fields/misreading/meanings";
import { readShown, showsSame } from "../../fields/misreading/readings";
import { PAUSE_MS } from "../../fields/pause";

// One visit to a field, from the first key of a number until the page has settled on it. No DOM, and no timers.

/** A page's time to answer, by a timer or a later render too, and the further time that a slow page gets. */
export const ANSWER_MS = 200;
export const SLOW_ANSWER_MS = 900;

/** The field as it is now. */
export interface FieldView {
  readonly text: string;
  readonly isFocused: boolean;
  readonly facts: Facts;
  /** A tag list that takes a number empties its field, and shows more digits close by. */
  readonly digitsNearby: number;
}

export interface Warning {
  mismatch: Mismatch;
  /** The page answered only after its usual time. */
  isSlow?: boolean;
  /** An offer was taken, and the field accepted no spelling of it. */
  hasOfferFailed?: boolean;
  /** The number may have been sent before the user could read the warning, which then outlasts the field's text. */
  mayBeSent?: boolean;
}

export interface Visit {
  /** "edited" is a change that we could not follow. "committed" comes of `change`, `blur` and Enter. */
  phase: "entering" | "edited" | "committed";
  entered: EnteredText;
  /** The value that we wrote as that text. */
  offered?: string;
  /** The checks made in this phase. */
  checks: number;
  digitsNearby: number;
  /** The text when the user turned to something that may write to the field. Another text is not the page's answer. */
  textBeforeControl?: string;
  /** After Enter or a click, the page may empty the field because it has used the number. */
  hasUserMovedOn?: boolean;
  warning?: Warning;
}

export type VisitAction =
  /** The user is about to change the text in a way that we cannot follow. */
  | "edited"
  /** `change` or `blur`, before the page's own listeners. */
  | "committed"
  /** A press, key or wheel on something that may write to the field, before the page's own listeners. */
  | "controlUsed"
  /** Enter, a submit or a click elsewhere: the page may send the number now. */
  | "movedOn"
  | "reset"
  | "timeUp";

/** The visit, unless it is over, and the delay of the next "timeUp". Without a delay, a running timer goes on. */
export type VisitOutcome = [visit?: Visit, delay?: number];

/** Keys that more keys would give another meaning: `1,2` may become `1,234`, `1.234` may get its `,56`, and `250 k` its `r`. */
const MAY_GO_ON = /[.,]\d?$|^\D*[1-9]\d{0,2}([.,])\d{2,3}(?:\1\d{2,3})*$|\p{L}$/u;

export function beginVisit(entered: EnteredText, field: FieldView, offered?: string): VisitOutcome {
  const { isTyped } = entered;
  const phase = offered && !field.isFocused ? "committed" : "entering";
  // A key must stay cheap, so typed digits are counted only when they are committed.
  const visit: Visit = { phase, entered, offered, checks: 0, digitsNearby: isTyped ? 0 : field.digitsNearby };
  return [visit, isTyped ? PAUSE_MS : ANSWER_MS];
}

/** The visit that follows a write of ours. It judges the value again when the field is left. */
export function visitAfterWrite(value: string, text: string, hasFailed: boolean, field: FieldView): VisitOutcome {
  const [visit, delay] = beginVisit(
    { text, isTyped: false, original: "", previous: "", before: "", after: "" },
    field,
    value,
  );
  const mismatch = judgeOffer(value, text, field.text);
  return [visit && { ...visit, warning: mismatch && { mismatch, hasOfferFailed: hasFailed } }, delay];
}

/** The one way in which a visit changes. */
export function nextVisit(visit: Visit, action: VisitAction, field: FieldView): VisitOutcome {
  const { phase, warning, textBeforeControl = field.text } = visit;
  // Whatever a control has written is the user's own choice.
  if (textBeforeControl !== field.text && !warning) return [];
  switch (action) {
    case "edited":
      // Backspace turns `1,234` into `1,23`, which is not meant as a decimal.
      if (!warning && /[.,]\d{3}\D*$/.test(field.text)) return [];
      return [{ ...visit, phase: "edited", textBeforeControl: undefined }, ANSWER_MS];
    case "committed":
      return commit(visit, field);
    case "controlUsed":
      return [{ ...(phase === "committed" ? check(visit, field) : visit), textBeforeControl }];
    case "movedOn":
      return phase === "committed" || warning ? moveOn(visit, field) : [visit];
    case "reset":
      return warning?.mayBeSent ? [visit] : [];
    case "timeUp":
      return timeUp(visit, field);
  }
}

/** Outside a widget, keys such as `12,5 kg` are no number. What the field has kept of them may be one. */
function hasTypedUnit({ text, isTyped }: EnteredText, field: FieldView): boolean {
  return isTyped && /\p{L}/u.test(text) && !field.facts.widget && meaningsOf(text, field.facts).length === 0;
}

/** A widget that shows a zero has made that of the entry. */
function isEmptied(field: FieldView): boolean {
  return isBlank(field.text) && !(field.text.includes("0") && field.facts.widget);
}

function commit(visit: Visit, field: FieldView): VisitOutcome {
  const { phase, warning, checks } = visit;
  const { text } = field;
  let { entered, offered } = visit;
  if (phase === "edited" && warning) {
    if (text.trim() !== warning.mismatch.shown) return [];
  } else if (phase === "edited" || (phase === "entering" && hasTypedUnit(entered, field))) {
    if (readShown(text).values.length !== 1) return [];
    entered = { ...entered, text, before: "", after: "" };
    offered = undefined;
  } else if (phase === "entering" && !warning && isEmptied(field) && (entered.isTyped || checks > 0)) {
    // The page took the number and emptied the field, as a tag list does.
    return [];
  }
  const digitsNearby = entered.isTyped && phase !== "committed" ? field.digitsNearby : visit.digitsNearby;
  const committed: Visit = { ...visit, phase: "committed", entered, offered, digitsNearby, checks: 0 };
  return [{ ...committed, textBeforeControl: undefined }, ANSWER_MS];
}

function moveOn(visit: Visit, field: FieldView): VisitOutcome {
  const checked = check(visit, field);
  if (visit.warning && !checked.warning) return [];
  const isSettling = visit.phase === "committed" && visit.checks === 0;
  const warning = checked.warning && isSettling ? { ...checked.warning, mayBeSent: true } : checked.warning;
  return [{ ...checked, warning, hasUserMovedOn: true }, ANSWER_MS];
}

function timeUp(visit: Visit, field: FieldView): VisitOutcome {
  const { phase, entered, warning, checks } = visit;
  if (phase === "edited") return warning && field.text.trim() !== warning.mismatch.shown ? [] : [visit];
  const isTyping = phase === "entering" && entered.isTyped;
  if (isTyping && MAY_GO_ON.test(entered.text.normalize("NFKC"))) return [visit];
  const checked = { ...check(visit, field), checks: checks + 1 };
  if (warning && !checked.warning) return [];
  if (checks === 0 && !isTyping) return [checked, SLOW_ANSWER_MS];
  return checked.warning || field.isFocused ? [checked] : [];
}

/** Judges the text as it is now. */
function check(visit: Visit, field: FieldView): Visit {
  const { phase, entered, offered, warning, checks } = visit;
  const { text } = field;
  if (warning && showsSame(text, warning.mismatch.shown)) return visit;
  if (warning?.mayBeSent && isBlank(text)) return visit;
  if ((visit.textBeforeControl ?? text) !== text) return { ...visit, warning: undefined };

  const isAnswer = !visit.hasUserMovedOn && (phase === "committed" || !entered.isTyped);
  const isTakenAsTag = isBlank(text) && field.digitsNearby > visit.digitsNearby;
  const mismatch =
    offered && isAnswer
      ? judgeOffer(offered, entered.text, text)
      : judge(entered, text, field.facts, isAnswer && checks === 0 && !isTakenAsTag);
  return { ...visit, warning: mismatch && { mismatch, isSlow: checks > 0 } };
}
