import { flavourOf, plainTextOf } from "./plain-text";
import { withRaisedDigits } from "./raised-digits";

/** The text of a paste or drop, with what its HTML adds. */
export interface Pasted {
  /** A field cannot hold a line break, and a space would read as a group mark, so each is a tab here. */
  text: string;
  /** The text with its line breaks, and with the empty cells at its start. */
  cells: string;
  /** The browser would put in less: no line breaks, or nothing of the HTML. */
  losesDetail: boolean;
}

export const NOTHING_PASTED: Pasted = { text: "", cells: "", losesDetail: false };

export function pastedIn(event: Event): Pasted {
  const plain = plainTextOf(event);
  const whole = withRaisedDigits(plain.trim(), flavourOf(event, "text/html"));
  const text = whole.replace(/\r\n?|\n/g, "\t");
  const cells = plain.slice(0, plain.length - plain.trimStart().length) + whole;
  return { text, cells, losesDetail: whole !== plain.trim() || text.includes("\t") };
}
