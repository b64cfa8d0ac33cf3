import { isSameNumber } from "../../engine/exact";
import type { Separators } from "../../engine/options";
import { read } from "../../engine/read";
import { digitsOf } from "../../engine/read/groups";
import { isName, isStartOfName } from "../../engine/sum/names";
import { type EnteredText, isBlank } from "../../fields/misreading/entered-text";
import { readingsOf } from "../../fields/misreading/readings";

// The text that a draft begins with. No DOM.

export interface Start {
  key: string;
  /** The widget's text on each side of the selection, and all of it. */
  before: string;
  after: string;
  shown: string;
  /** The number that it shows, if that is clear. */
  value: string;
  mark: string;
  style: Separators;
  entered?: EnteredText;
  /** Only its name says that it is for a number, so a word in it may be a word. */
  mayTakeWords: boolean;
}

/** A word where an operand starts, and what follows it. */
const NAME = /(?<=^\s*= *|[-+*/^×÷(,;:&|<>] *)([$[{'"@#_]?\p{L}[\p{L}\d_]*)(?=(.?))/gu;

/** True for `=A1+B2`, whose names are the page's. The last word may yet become one of ours, as `sq` may. */
export function isFormula(text: string): boolean {
  const isOurs = ([, word = "", next]: RegExpMatchArray): boolean => isName(word) || (!next && isStartOfName(word));
  return /^\s*=/.test(text) && ![...text.matchAll(NAME)].every(isOurs);
}

/** True where the widget shows what was entered. One that fills from the right shows `1250` as 12.50. */
function hasKept({ text, before, after, original }: EnteredText, value: string): boolean {
  if (text.includes("%") && !original.includes("%")) return false;
  // The user may have counted on the zeros of `0.00`.
  if (readingsOf(before + text + after).some((each) => isSameNumber(each, value))) return true;
  if (/^\d+$/.test(text)) return isSameNumber(digitsOf(value), text) || isSameNumber(value, text);
  return readingsOf(text).some((each) => isSameNumber(each, value));
}

/** The number with no groups and no padding, in a way that reads as itself. */
function plainNumberOf({ value, mark, style }: Start): string {
  const plain = value.replace(/\.0*$|(?<=\.\d*[1-9])0+$/, "").replace(".", mark);
  return isSameNumber(read(plain, style).value ?? "", value) ? plain : `${plain}0`;
}

/** The draft's text on each side of the key, or undefined where the key is the widget's. */
export function draftAround(start: Start): [before: string, after: string] | undefined {
  const { key, before, after, shown, value, entered } = start;
  if (/^\s*=/.test(shown) && before !== "") return isFormula(shown) ? undefined : [before, after];
  if (start.mayTakeWords && /\p{L}{4}/u.test(before + after)) return undefined;
  const hasNumber = (text: string): boolean => /(?!0)\p{Nd}/u.test(text);
  if (/[=＝]/.test(key)) {
    // `>=100` is a filter.
    if (!isBlank(before) || /[<>!~]/.test(before)) return undefined;
    return ["", hasNumber(after) && value ? plainNumberOf(start) : ""];
  }
  // The widget may have joined `120/4`, dropped the comma of `12,5`, or stopped at its limit.
  if (entered && /\p{Nd}[^eE]*$/u.test(entered.text) && !hasKept(entered, value)) {
    return /\p{L}/u.test(entered.text) && shown === entered.text ? undefined : [entered.text, ""];
  }
  if (!/\p{Nd}/u.test(before) || /\d[eE]$/.test(before)) return undefined;
  if (!value) return /\p{L}/u.test(shown) && start.mayTakeWords ? undefined : [before, after];
  const plain = plainNumberOf(start);
  // With the caret among the digits, `12|8` becomes `12+8`.
  const rest = /^\d+$/.test(after) && digitsOf(before + after) === digitsOf(plain) ? after : "";
  return [plain.slice(0, plain.length - rest.length), rest];
}
