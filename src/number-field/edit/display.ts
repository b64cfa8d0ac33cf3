import { assess, type Draft, type Verdict } from "../../engine/assess";
import type { Constraints } from "../../engine/constraints";
import { expand } from "../../engine/exact";
import { format, formatAtRest } from "../../engine/format";
import { MAX_TEXT_LENGTH } from "../../engine/limits";
import type { Outcome, Terms } from "./actions";
import { draftOf, type Edit, hasUnreadableText, isShortened, isTyping } from "./state";

const verdicts = new WeakMap<Constraints, WeakMap<Draft, Verdict | undefined>>();

/** `assess`, cached by draft and constraints. */
export function verdictOn(draft: Draft | undefined, constraints: Constraints): Verdict | undefined {
  if (!draft) return undefined;
  const known = verdicts.get(constraints) ?? new WeakMap<Draft, Verdict | undefined>();
  if (!known.has(draft)) verdicts.set(constraints, known.set(draft, assess(draft, constraints)));
  return known.get(draft);
}

export function plainText(value: string, { rule }: Pick<Terms, "rule">): string {
  return format(value, "standard", rule);
}

/** The text in which a value is edited. Other formats do not survive a Backspace, but hexadecimal does. */
export function editableText(value: string, { rule }: Pick<Terms, "rule">): string {
  return format(value, rule.format === "hex" ? "hex" : "standard", rule);
}

/** Shows the value: plain while it is edited or invalid, and otherwise in the rule's format. Typed and unreadable text stays. */
export function show(edit: Edit, { rule, constraints }: Terms): Outcome {
  if (isTyping(edit) || draftOf(edit)?.reading.fault) return [edit];
  const isPlain = edit.isPlain || isShortened(edit) || verdictOn(edit.phase.given, constraints) !== undefined;
  const text = isPlain ? editableText(edit.value, { rule }) : formatAtRest(edit.value, rule);
  return [
    { ...edit, text },
    { name: "show", text },
  ];
}

/** Shows the value in the next of a field's own hexadecimal, plain, scientific and engineering notation. The page's value stays as it is. */
export function cycleNotation(edit: Edit, terms: Terms): Outcome {
  const { value } = edit;
  if (value === "" || hasUnreadableText(edit)) return [edit];
  const notations = new Set([
    editableText(expand(value), terms),
    plainText(expand(value), terms),
    format(value, "scientific", terms.rule),
    format(value, "engineering", terms.rule),
  ]);
  const cycle = [...notations].filter((text) => text.length <= MAX_TEXT_LENGTH);
  const text = cycle[(cycle.indexOf(edit.text) + 1) % cycle.length] ?? edit.text;
  return [
    { ...edit, text },
    { name: "enter", text, firesInput: false, caretFromEnd: 0 },
  ];
}
