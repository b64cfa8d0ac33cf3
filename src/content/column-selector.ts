import { columnHeaders, labelTexts } from "../fields/labels";
import { NAMING_ATTRIBUTES, pathTo, quoted, stableId, stepTo } from "./selector";

/** What tells the rows of a form apart: a counter, a hash or a UUID. */
const ROW_KEY = /[\da-f]{8}[\da-f-]*(?<!-)|\d+/g;
/** Only a list has such a name, as `items[0][price]` or `lines.0.price`, so more rows may come. */
const LIST_ITEM = /\[\d+\]|\.\d+\.|-\d+-/;
/** These many of a long table's fields are compared. */
const MOST_COMPARED = 50;
const ROW = "tr, [role=row]";

const withoutKeys = (text: string): string => text.replace(ROW_KEY, "#");
const nameOf = (input: HTMLInputElement): string =>
  withoutKeys(input.name || input.getAttribute("formcontrolname") || "");
const labelOf = (input: HTMLInputElement): string =>
  withoutKeys([...labelTexts(input), input.ariaLabel, input.placeholder].join(""));

/** True where `other` is the same field in another row. One below the other is not enough, as in any form. */
function repeats(input: HTMLInputElement, other: HTMLInputElement): boolean {
  const [own, its] = [input.getBoundingClientRect(), other.getBoundingClientRect()];
  if (its.right <= own.left || own.right <= its.left) return false;
  const hasSameName = nameOf(input) === nameOf(other);
  const hasOthersInRow = (input.closest(ROW)?.querySelectorAll("input:not([type=hidden]), select").length ?? 0) > 1;
  const [header] = columnHeaders(input);
  // A table of "Setting" and "Value" has another field in each row.
  if (header) return header === columnHeaders(other)[0] && (hasSameName || hasOthersInRow);
  const hasSign = Boolean(nameOf(input) || labelOf(input)) || hasOthersInRow;
  return hasSign && hasSameName && labelOf(input) === labelOf(other);
}

/** Selectors for each of the field's attributes, as it is and with one of its numbers left open. */
function byAttribute(input: HTMLInputElement): { selector: string; isList: boolean }[] {
  return [...NAMING_ATTRIBUTES, "id"].flatMap((name) => {
    const value = input.getAttribute(name);
    if (!value) return [];
    const patterns = [...value.matchAll(ROW_KEY)].flatMap(({ 0: key, index }) => {
      const [start, end] = [value.slice(0, index), value.slice(index + key.length)];
      const tests = (start && `[${name}^=${quoted(start)}]`) + (end && `[${name}$=${quoted(end)}]`);
      const isList = name === "name" && LIST_ITEM.test(value) && /[a-z]/i.test(end);
      return tests ? { selector: `input${tests}`, isList } : [];
    });
    return [{ selector: `input[${name}=${quoted(value)}]`, isList: value.endsWith("[]") }, ...patterns];
  });
}

/** Selectors that take each of the field's ancestors for its row, the nearest first. */
function byPlace(input: HTMLInputElement): { selector: string; isList: boolean }[] {
  const found = [];
  let path = stepTo(input);
  for (let row = input.parentElement; row?.parentElement && row !== document.body; row = row.parentElement) {
    const parent = row.parentElement;
    found.push({
      selector: `${stableId(parent) ?? pathTo(parent)} > ${CSS.escape(row.localName)} > ${path}`,
      isList: false,
    });
    path = `${stepTo(row)} > ${path}`;
  }
  return found;
}

/** A selector for the field in each row of its table or list. Undefined where its row is not repeated. */
export function columnSelectorFor(input: HTMLInputElement): string | undefined {
  const root = input.getRootNode() as ParentNode;
  const columns = [...byAttribute(input), ...byPlace(input)].flatMap(({ selector, isList }) => {
    // A row of totals and a row's hidden template are not judged.
    const others = [...root.querySelectorAll<HTMLInputElement>(selector)].filter(
      (each) => each !== input && each.matches(":read-write") && each.checkVisibility(),
    );
    const isColumn =
      (isList || others.length > 0) && others.slice(0, MOST_COMPARED).every((each) => repeats(input, each));
    return isColumn ? { selector, size: others.length } : [];
  });
  return columns.sort((a, b) => b.size - a.size)[0]?.selector;
}
