import { Exact } from "../../engine/exact";
import { isValue, writtenPlaces } from "../../engine/value";

// A spreadsheet shows 4006381333931 as 4.00638E+12, and copies what it shows.

/** With a smaller exponent, the whole number's decimals could be taken for a group. From 10²¹ on no zeros are written out. */
const SCIENTIFIC = /(?<!\S)-?\d(?:[.,]\d+)?E\+0?(?:0[3-9]|1\d|20)(?!\S)/g;
/** LibreOffice, Excel and Google Sheets put a cell's own value into these. */
const VALUE_ATTRIBUTES = ["sdval", "x:num", "data-sheets-value"];
/** A spreadsheet shortens a number by itself from this exponent on, to six digits less any zeros at the end. */
const SHORTENED_FROM = 11;
const TELLING_DIGITS = 5;
/** A spreadsheet holds no more. */
const HELD_DIGITS = 15;

const isScientific = (text: string): boolean => text.match(SCIENTIFIC)?.[0] === text;
const valueOf = (shown: string): string => shown.replace(",", ".");

/** The number that a copied cell holds, whatever it shows. */
export function storedIn(cell: Element): string | undefined {
  const stored = VALUE_ATTRIBUTES.map((name) => cell.getAttribute(name)).find(Boolean) ?? "";
  // Sheets writes JSON, whose parser would make a float of the number.
  const value = /"3":([^,}]+)/.exec(stored)?.[1] ?? stored;
  return isValue(value) ? value : undefined;
}

function isShownAs(stored: string, shown: string): boolean {
  const [mantissa = "", exponent] = valueOf(shown).split("E");
  return new Exact(stored)
    .minus(valueOf(shown))
    .abs()
    .lte(`5e${Number(exponent) - writtenPlaces(mantissa) - 1}`);
}

/** The whole number that a cell holds, where it shows it in scientific notation. Otherwise what it shows. */
export function wholeNumberFor(shown: string, stored: string | undefined): string {
  const number = stored && isScientific(shown) && isShownAs(stored, shown) && new Exact(stored);
  return number && number.e < HELD_DIGITS ? number.toFixed() : shown;
}

/** The plain text of a paste, with each number in scientific notation as its cell holds it. */
export function withWholeNumbers(text: string, parseHtml: () => Element): string {
  if (text.search(SCIENTIFIC) < 0) return text;
  // Many cells may show the same text, so their values queue up in order.
  const queues = new Map<string, (string | undefined)[]>();
  for (const cell of parseHtml().querySelectorAll("td, :not(td *)[data-sheets-value]")) {
    const shown = cell.textContent.trim();
    if (!queues.has(shown)) queues.set(shown, []);
    queues.get(shown)?.push(storedIn(cell));
  }
  return text.replace(SCIENTIFIC, (shown) => wholeNumberFor(shown, queues.get(shown)?.shift()));
}

/** True for a number whose last digits a spreadsheet may have left out. With few digits, only a copied cell is suspect. */
export function looksShortened(text: string, isCell: boolean): boolean {
  if (!isScientific(text)) return false;
  const [mantissa = "", exponent] = valueOf(text).split("E");
  const places = writtenPlaces(mantissa);
  return Number(exponent) >= Math.max(SHORTENED_FROM, places + 1) && (isCell || places + 1 >= TELLING_DIGITS);
}
