import { flavourOf, plainTextOf } from "./plain-text";
import { mayHaveRaisedDigits, withRaisedDigits } from "./raised-digits";
import { looksShortened, withWholeNumbers } from "./shortened";

/** Browsers write each element's styles into the HTML, so a table of 1,000 cells may take megabytes. */
const LONGEST_HTML = 5_000_000;
/** A longer text is past the limits of a field and of a fill, so its HTML would add nothing. */
const LONGEST_TEXT = 100_000;

/** The text of a paste or drop, with what its HTML adds. */
export interface Pasted {
  /** A field cannot hold a line break, and a space would read as a group mark, so each is a tab here. */
  text: string;
  /** The text with its line breaks, and with the empty cells at its start. */
  lines: string;
  /** The browser would put in less: no line breaks, or nothing of the HTML. */
  losesDetail: boolean;
  /** It is one number, whose last digits a spreadsheet may have left out. */
  isShortened?: boolean;
}

export function htmlOf(event: Event): string {
  const html = plainTextOf(event).length > LONGEST_TEXT ? "" : flavourOf(event, "text/html");
  return html.length > LONGEST_HTML ? "" : html;
}

/** The document that DOMParser makes runs no script and loads nothing. */
export function parseHtml(html: string): HTMLElement {
  return new DOMParser().parseFromString(html, "text/html").body;
}

function readPaste(event: Event): Pasted {
  const plain = plainTextOf(event);
  const html = htmlOf(event);
  let body: Element | undefined;
  const parse = (): Element => (body ??= parseHtml(html));
  const raised = mayHaveRaisedDigits(html) ? withRaisedDigits(plain.trim(), parse()) : plain.trim();
  const whole = withWholeNumbers(raised, parse);
  const text = whole.replace(/\r\n?|\n/g, "\t");
  const lines = plain.slice(0, plain.length - plain.trimStart().length) + whole;
  const isShortened = looksShortened(text, /<td\b|data-sheets-/i.test(html));
  return { text, lines, isShortened, losesDetail: isShortened || whole !== plain.trim() || text.includes("\t") };
}

const byEvent = new WeakMap<Event, Pasted>();

/** Several features ask, and the HTML is parsed once. */
export function pastedIn(event: Event): Pasted {
  if (!byEvent.has(event)) byEvent.set(event, readPaste(event));
  return byEvent.get(event)!;
}
