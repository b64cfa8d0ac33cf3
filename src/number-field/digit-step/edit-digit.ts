import { check } from "../../engine/check";
import { expand, isSameNumber, writeOutWhole } from "../../engine/exact";
import { inGroups } from "../../engine/format";
import { hasExponent, isValue } from "../../engine/value";
import type { ActionNamed, Outcome, Terms } from "../edit/actions";
import { plainText } from "../edit/display";
import { give } from "../edit/entering";
import { draftOfValue } from "../../engine/assess";
import { draftOf, type Edit } from "../edit/state";
import { caretAfter, digitAt } from "./caret-digit";
import { type Digit, stepDigit } from "./step-digit";
import { HEXADECIMAL, stepHexDigit } from "./step-hex-digit";

/** The number as the text writes it, in HTML's form or in a field's own hexadecimal. The page's value may be in another notation. */
export function writtenIn(edit: Edit, { rule }: Pick<Terms, "rule">): string | undefined {
  const draft = draftOf(edit);
  const value = draft ? draft.reading.value : edit.value;
  if (!value) return undefined;
  if (rule.format === "hex" && HEXADECIMAL.test(edit.text)) return edit.text;
  const asShown = edit.text.replace(rule.decimalSeparator, ".");
  if (isValue(asShown) && isSameNumber(asShown, value)) return asShown;
  // The digits of a sum, or of a number in hexadecimal, are not those of its value.
  const digitsOf = (text: string): number => text.replace(/\P{Nd}/gu, "").length;
  return draft?.isSum || /0[xb]/i.test(edit.text) || digitsOf(edit.text) !== digitsOf(value) ? undefined : value;
}

/** A digit, and the number that it is in: in HTML's form, or in hexadecimal. */
export interface ChosenDigit {
  written: string;
  digit: Digit;
}

/** The digit on the left of the caret. */
export function digitBefore(caret: number, edit: Edit, terms: Pick<Terms, "rule">): ChosenDigit | undefined {
  const written = writtenIn(edit, terms);
  const digit = written && digitAt(edit.text, caret, written);
  return digit ? { written, digit } : undefined;
}

/** The text and the value after a step, and that text's number. */
function afterStep(
  edit: Edit,
  { written, digit, count }: ActionNamed<"digitStepped">,
  terms: Terms,
): { text: string; value: string; stepped: string } | undefined {
  if (digit.part === "hexadecimal") return stepHexDigit(written, digit.place, count);
  const stepped = stepDigit(written, digit, count, terms.constraints);
  if (!stepped) return undefined;
  // The zeros in front are only there for the caret.
  const bare = stepped.replace(/(?<=^-?|e[-+]?)0+(?=\d)/gi, "");
  const value = hasExponent(edit.value) ? writeOutWhole(bare) : expand(bare);
  const hasGroups = edit.text !== plainText(written, terms) && edit.text === inGroups(written, terms.rule);
  const text = hasGroups && !hasExponent(stepped) ? inGroups(stepped, terms.rule) : plainText(stepped, terms);
  return { text, value, stepped };
}

export function stepChosenDigit(edit: Edit, action: ActionNamed<"digitStepped">, terms: Terms): Outcome {
  const { text = "", value = "", stepped = "" } = afterStep(edit, action, terms) ?? {};
  if (!isValue(value) || check(value, terms.constraints).length > 0) return [edit];
  const fresh: Edit = { ...edit, text, isTouched: true, refusal: undefined, loss: undefined };
  return [
    give(fresh, { name: "settled", given: draftOfValue(value) }),
    { name: "enter", text, firesInput: true, caretFromEnd: text.length - caretAfter(text, action.digit, stepped) },
  ];
}
