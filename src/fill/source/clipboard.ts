import type { Separators } from "../../engine/options";
import { htmlOf, pastedIn } from "../../fields/clipboard/pasted";
import { plainTextOf } from "../../fields/clipboard/plain-text";
import { htmlSheet } from "./html-sheet";
import type { Sheet } from "./sheet";
import { textSheet } from "./text-sheet";

/** The cells of a paste or drop: those of its HTML table where it has one, and otherwise those of its text. */
export function sheetIn(event: Event, user?: Separators): Sheet {
  if (!/[\t\r\n|]/.test(plainTextOf(event))) return { rows: [[pastedIn(event).text]] };
  const html = htmlOf(event);
  const table = /<t[dh]\b/i.test(html) ? htmlSheet(html) : undefined;
  if (table) return table;
  const { lines, text } = pastedIn(event);
  // A browser puts empty lines around the blocks that it copies.
  const hasBlocks = /<(?:p|li|h\d)\b/i.test(html) || (html !== "" && !text.includes("\t"));
  return textSheet(hasBlocks ? lines.replace(/^\s*\n/gm, "") : lines, user);
}
