import type { Reading } from "../fault";
import { MAX_TEXT_LENGTH } from "../limits";
import { ANY_MARKS, type Separators } from "../options";
import { fold, isNoArithmetic, readUnfolded } from "../read";
import { NAME_IN_SUM } from "./names";
import { parseSum } from "./parser";

export { withResult } from "./results";

const MAY_HAVE_OPERATOR = /[+*×÷^ˆ<>&|＜＞＆｜＋＊＾²³¹⁰-⁻(（√π]|pi|sqrt|ln|log/i;
/**
 * `-` and `/` are missing, since ranges and dates have them, and so are `&` and `|`, which lists have.
 * Where `^` is a dead key, `2^64` is typed as `2⁶4`.
 */
const SURE_OPERATOR = /[*×÷^]|<<|>>|<$|(?<![\d.,][eE])\+|[²³¹⁰⁴-⁻]\d|^0[xbo].*[+&|]|[&|] *0[xbo]/i;

/** True for a text that starts with `=`, or that has an operator after a number and can be nothing but a sum. */
export function isSum(text: string): boolean {
  if (/^\s*[=＝]/.test(text)) return true;
  if (text.length > MAX_TEXT_LENGTH || !MAY_HAVE_OPERATOR.test(text)) return false;
  const folded = fold(text, ANY_MARKS);
  const start = folded.search(/\d/);
  const hasOperator = start >= 0 && SURE_OPERATOR.test(folded.slice(start));
  return (hasOperator || NAME_IN_SUM.test(folded)) && !isNoArithmetic(folded);
}

/** Works a sum out, exactly. */
export function workOut(text: string, separators: Separators): Reading {
  return readUnfolded(text, separators, parseSum);
}
