import { columnHeaders, labelTexts } from "../fields/labels";
import { pathTo, quoted, stableId, stepTo } from "./selector";

/** What tells the rows of a form apart: a counter, a hash or a UUID. */
const ROW_KEY = /[\da-f]{8}[\da-f-]*(?<!-)|\d+/g;
/** The name of a field in a list, such as `price[]`, `items[3][price]` or `lines.3.price`. */
const IN_LIST = /\[\d*\]|\.\d+\.|-\d+-/;
/** The index of a list's first row, after which more may come. */
const FIRST_IN_LIST = /(?:\[[01]\]|\.[01]\.|-[01]-)\W?[a-z]/i;
/** These many of a long table's fields are compared. */
const MOST_COMPARED = 20;
const ENTRY_FIELD = "input:not([type=hidden], [type=range], [type=checkbox], [type=radio], [type=button])";
/** Ids are left out, since frameworks count them through all of a site's fields. */
const ATTRIBUTES = ["name", "data-testid", "data-test", "formcontrolname"];

interface Candidate {
  selector: string;
  mayStandAlone?: boolean;
}

const withoutKeys = (text: string): string => text.replace(ROW_KEY, "#");

function factsOf(input: HTMLInputElement): { name: string; label: string; header?: string; box: DOMRect } {
  return {
    name: withoutKeys(input.name || (input.getAttribute("formcontrolname") ?? "")),
    label: withoutKeys([...labelTexts(input), input.ariaLabel].join("")),
    header: columnHeaders(input)[0],
    box: input.getBoundingClientRect(),
  };
}

/** The largest element around `input` that does not hold `other`. */
function rowOf(input: Element, other: Element): Element {
  const parent = input.parentElement;
  return parent && !parent.contains(other) ? rowOf(parent, other) : input;
}

/** Makes the test for the same field in another row. One below the other is not enough, as in any form. */
function repeatsOf(input: HTMLInputElement): (other: HTMLInputElement) => boolean {
  const own = factsOf(input);
  const isInList = IN_LIST.test(input.name);
  return (other) => {
    const its = factsOf(other);
    if (its.box.right <= own.box.left || own.box.right <= its.box.left || its.header !== own.header) return false;
    const hasSameName = own.name === its.name;
    const hasOthersInRow = rowOf(input, other).querySelectorAll(ENTRY_FIELD).length > 1;
    // A table of "Setting" and "Value" has another field in each row.
    if (own.header) return hasSameName || hasOthersInRow;
    if (isInList && input.name === other.name) return true;
    return hasSameName && own.label === its.label && (own.label !== "" || isInList || hasOthersInRow);
  };
}

/** Selectors for each of the field's names, as it is and with one of its numbers left open. */
function byName(input: HTMLInputElement): Candidate[] {
  return ATTRIBUTES.flatMap((name) => {
    const value = input.getAttribute(name);
    if (!value) return [];
    const patterns = [...value.matchAll(ROW_KEY)].flatMap(({ 0: key, index }) => {
      const [start, end] = [value.slice(0, index), value.slice(index + key.length)];
      const tests = (start && `[${name}^=${quoted(start)}]`) + (end && `[${name}$=${quoted(end)}]`);
      const mayStandAlone = index > 0 && value.search(FIRST_IN_LIST) === index - 1;
      return tests ? { selector: `input${tests}`, mayStandAlone } : [];
    });
    return [{ selector: `input[${name}=${quoted(value)}]`, mayStandAlone: value.endsWith("[]") }, ...patterns];
  });
}

/** Selectors that take each of the field's ancestors for its row, the nearest first. */
function byPlace(input: HTMLInputElement): Candidate[] {
  const found: Candidate[] = [];
  let path = stepTo(input);
  for (let row = input.parentElement; row?.parentElement && row !== document.body; row = row.parentElement) {
    const parent = row.parentElement;
    found.push({ selector: `${stableId(parent) ?? pathTo(parent)} > ${CSS.escape(row.localName)} > ${path}` });
    path = `${stepTo(row)} > ${path}`;
  }
  return found;
}

/** A selector for the field in each row of its table or list. Undefined where its row is not repeated. */
export function columnSelectorFor(input: HTMLInputElement): string | undefined {
  const root = input.getRootNode() as ParentNode;
  const repeats = repeatsOf(input);
  const columns = [...byName(input), ...byPlace(input)].flatMap(({ selector, mayStandAlone }) => {
    // A row of totals and a row's hidden template are not judged.
    const others = [...root.querySelectorAll<HTMLInputElement>(`${selector}:read-write`)].filter(
      (each) => each !== input && each.checkVisibility(),
    );
    const isColumn = others.length > 0 ? others.slice(0, MOST_COMPARED).every(repeats) : mayStandAlone;
    return isColumn ? { selector, size: others.length } : [];
  });
  return columns.sort((a, b) => b.size - a.size)[0]?.selector;
}
