import { readDraft } from "../../engine/assess";
import type { Separators } from "../../engine/options";

const LONGEST_LIST = 200;
const IN_BRACKETS = /^(?:[a-z]+\d?)?[([{] ?(.*?) ?[)\]}]$/i;
const ITEM = /^[-+−]?\d*[.,]?\d+(?:e[-+]?\d+)?%?$/i;

/** The numbers of a text such as `(142, 96, 203)`, which cannot be one number. */
export function shortList(text: string, style: Separators): string[] | undefined {
  if (text.length > LONGEST_LIST || style.isCode) return undefined;
  const inside = IN_BRACKETS.exec(text)?.[1];
  const list = inside ?? text;
  const separator = [/ ?; ?/, / ?, /].find((each) => each.test(list));
  // With only a space or a comma between them, two numbers may be one, and `5 -3 -1` is a sum.
  const items = list.split(separator ?? (list.includes(" ") ? / (?=\d)/ : ","));
  if (items.length < (separator ? 2 : 3) || !items.every((item) => ITEM.test(item))) return undefined;
  return readDraft(text, style).reading.value ? undefined : items;
}
