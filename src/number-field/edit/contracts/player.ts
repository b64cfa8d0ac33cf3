import { constraintsFor } from "../../../engine/constraints";
import { ANY_NUMBER, PLAIN_DISPLAY } from "../../../engine/options";
import type { Action, Outcome, Terms, WriteFacts } from "../actions";
import { next } from "../next";
import { editOf } from "../state";

export const TERMS: Terms = {
  rule: {
    ...ANY_NUMBER,
    ...PLAIN_DISPLAY,
    decimalSeparator: ".",
    groupSeparator: ",",
    grouping: "three",
    format: "thousand",
    sendExact: false,
  },
  constraints: constraintsFor({ step: "any" }, ANY_NUMBER),
};

const NO_FACTS: WriteFacts = {
  isFocused: true,
  duringInput: false,
  duringChangeOrLeave: false,
  duringEscape: false,
  duringPress: false,
  duringPaste: false,
  caret: 0,
};

export const ACTIONS = {
  typed: (text: string, more = {}): Action => ({
    name: "typed",
    text,
    kind: "insertText",
    inserted: text.slice(-1),
    caret: text.length,
    isComposing: false,
    isSuggestion: false,
    ...more,
  }),
  pasted: (inserted: string, before = ""): Action => ({
    name: "pasted",
    before,
    inserted,
    after: "",
    isInField: false,
  }),
  stepped: (count: number): Action => ({ name: "stepped", count }),
  wrote: (text: string, facts = {}): Action => ({ name: "pageWrote", text, facts: { ...NO_FACTS, ...facts } }),
};

/** Plays actions on a focused field whose `value` attribute is 7, and returns the last outcome. */
export function play(actions: Action[], terms: Terms = TERMS): Outcome {
  const start = next(editOf("7", false), { name: "editingBegan" }, terms);
  return actions.reduce(([edit], action) => next(edit, action, terms), start);
}
