import type { Separators } from "../../engine/options";
import { read } from "../../engine/read";
import { asSent } from "../scan/as-sent";
import { numbersInText } from "../scan/numbers-in-text";
import { scanNumbers } from "../scan/scanner";
import { CODE_EDITOR, codeLinesOf, textOfLines } from "../../fields/editors";
import { contentOf } from "./content";
import { hasValue } from "../../fields/kind";

/** A code editor that draws fewer lines than this, in a box with room for more, is drawing all that it has. */
const FEW_LINES = 10;
const INLINE = /^(?:span|a|b|i|u|s|em|strong|code|mark|font|small|bdi)$/;
const LARGE_TEXT = 50_000;
const LONGEST_SINGLE_NUMBER = 200;

/** What can be seen of a text box. */
export interface Reading {
  numbers: string[];
  isEmpty: boolean;
  /** Some of its text may be out of view. */
  isPartial: boolean;
}

/** As `innerText`, which would lay the page out. */
function textOf(node: Node): string {
  if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeType === Node.TEXT_NODE ? (node.nodeValue ?? "") : "";
  const text = [...node.childNodes].map(textOf).join("");
  return INLINE.test((node as Element).localName) ? text : `\n${text}\n`;
}

function readCodeEditor(editor: HTMLElement): Reading {
  const lines = codeLinesOf(editor);
  const text = textOfLines(lines);
  const lineHeight = lines[0]?.offsetHeight ?? 0;
  const isScrolled = lines.length > 0 && lines.every(({ offsetTop }) => offsetTop >= lineHeight);
  // Long lines are cut off too.
  const isPartial =
    lines.length >= FEW_LINES || text.length > 1000 || isScrolled || lineHeight * lines.length > editor.offsetHeight;
  return { numbers: numbersInText(text).map(asSent), isEmpty: !isPartial && text.trim() === "", isPartial };
}

/** What the box shows, or has drawn so far. */
export function rawTextOf(box: HTMLElement): string {
  return !hasValue(box) && box.matches(CODE_EDITOR) ? textOfLines(codeLinesOf(box)) : contentOf(box);
}

export function readTextBox(box: HTMLElement, separators: () => Separators, most?: number): Reading {
  if (!hasValue(box) && box.matches(CODE_EDITOR)) return readCodeEditor(box);
  const content = contentOf(box);
  const isEmpty = !/\S/.test(content);
  // A field for one number may show it in groups, or with a decimal comma.
  const isSingle = box.localName === "input" && content.length <= LONGEST_SINGLE_NUMBER && !/^\s*-?0\d/.test(content);
  const single = isSingle && content.length > 12 ? read(content, separators()).value : undefined;
  // A list such as `123…,456…` would be read as one number with a decimal comma.
  if (single && !/\d{13},\d{13}/.test(content)) return { numbers: [asSent(single)], isEmpty, isPartial: false };
  // Line breaks are slow to find in a large text. For its first numbers, which are read again before use, they can wait.
  const first = most && content.length > LARGE_TEXT ? numbersInText(content, most) : [];
  if (first.length === most) return { numbers: first.map(asSent), isEmpty, isPartial: false };
  let hasManyDigits = false;
  if (box.firstElementChild) scanNumbers(content, () => (hasManyDigits = true));
  return { numbers: numbersInText(hasManyDigits ? textOf(box) : content, most).map(asSent), isEmpty, isPartial: false };
}
