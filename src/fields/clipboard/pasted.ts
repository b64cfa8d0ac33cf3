import { flavourOf, plainTextOf } from "./plain-text";
import { withRaisedDigits } from "./raised-digits";
import { looksShortened, withWholeNumbers } from "./shortened";

/** Browsers write each element's styles into the HTML, so even a short text has a long one. */
const LONGEST_HTML = 500_000;

/** The text of a paste or drop, with what its HTML adds. */
export interface Pasted {
  /** A field cannot hold a line break, and a space would read as a group mark, so each is a tab here. */
  text: string;
  /** The text with its line breaks, and with the empty cells at its start. */
  cells: string;
  /** The browser would put in less: no line breaks, or nothing of the HTML. */
  losesDetail: boolean;
  /** It is one number, whose last digits a spreadsheet may have left out. */
  isShortened?: boolean;
}

export function pastedIn(event: Event): Pasted {
  const plain = plainTextOf(event);
  const copied = flavourOf(event, "text/html");
  const html = copied.length > LONGEST_HTML ? "" : copied;
  let body: Element | undefined;
  // The document that DOMParser makes runs no script and loads nothing.
  const parseHtml = (): Element => (body ??= new DOMParser().parseFromString(html, "text/html").body);
  const whole = withWholeNumbers(withRaisedDigits(plain.trim(), html, parseHtml), parseHtml);
  const text = whole.replace(/\r\n?|\n/g, "\t");
  const cells = plain.slice(0, plain.length - plain.trimStart().length) + whole;
  const isShortened = looksShortened(text, /<td\b|data-sheets-/i.test(html));
  return { text, cells, isShortened, losesDetail: isShortened || whole !== plain.trim() || text.includes("\t") };
}
