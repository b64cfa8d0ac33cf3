import type { Reading } from "../fault";
import { MAX_TEXT_LENGTH } from "../limits";
import { ANY_MARKS, type Separators } from "../options";
import { fold, isNoArithmetic, readUnfolded } from "../read";
import { parseSum } from "./parser";

export { withResult } from "./results";

const MAY_HAVE_OPERATOR = /[+*×÷^ˆ<＜＋＊＾²³¹⁰-⁻]/;
/** `-` and `/` are missing, since ranges and dates have them. Where `^` is a dead key, `2^64` is typed as `2⁶4`. */
const SURE_OPERATOR = /[*×÷^]|<<|<$|(?<![\d.,][eE])\+|[²³¹⁰⁴-⁻]\d/;

/** True for a text that starts with `=`, or that has an operator after a number and can be nothing but a sum. */
export function isSum(text: string): boolean {
  if (/^\s*[=＝]/.test(text)) return true;
  if (text.length > MAX_TEXT_LENGTH || !MAY_HAVE_OPERATOR.test(text)) return false;
  const folded = fold(text, ANY_MARKS);
  const start = folded.search(/\d/);
  return start >= 0 && SURE_OPERATOR.test(folded.slice(start)) && !isNoArithmetic(folded);
}

/** Works a sum out, exactly. */
export function workOut(text: string, separators: Separators): Reading {
  return readUnfolded(text, separators, parseSum);
}
