import { linesOf } from "../place/lines";
import { ancestorsOf, fieldsIn, textsIn } from "./tree";

const REGION =
  "body, dialog, [role=dialog], [popover], aside, nav, footer, tfoot, [role=grid], [role=table], [role=treegrid]";

function isOneLine(parent: Element): boolean {
  return linesOf(fieldsIn(parent).map((field) => field.getBoundingClientRect())).length <= 1;
}

function namesIn(form: Element): string {
  return [...form.querySelectorAll("input")].map(({ name }) => name).join("");
}

/** True for a cell that is built as the one above or below it is, as in a table of records. */
function isRepeated(cell: HTMLTableCellElement): boolean {
  const shapeOf = (each: Element): string => `${fieldsIn(each).length} ${textsIn(each).join().replace(/\P{L}/gu, "")}`;
  const shape = shapeOf(cell);
  const { previousElementSibling: above, nextElementSibling: below } = cell.parentElement!;
  return [above, below].some(
    (row) => row?.children[cell.cellIndex] && shapeOf(row.children[cell.cellIndex]!) === shape,
  );
}

/** Tells the parts of a page that a fill from one field neither enters nor leaves. */
export class Scopes {
  /** The names in the field's own form, where that is one of many: a shop may give each row a form of its own. */
  readonly #namesOfRowForm?: string;
  readonly own: Element;

  constructor(start: Element) {
    const ancestors = ancestorsOf(start);
    const form = ancestors.find(({ localName }) => localName === "form");
    const names = form && namesIn(form);
    const isTwin = (other: Element): boolean => other !== form && namesIn(other) === names;
    if (names && [...document.forms].some(isTwin) && isOneLine(form)) this.#namesOfRowForm = names;
    this.own = ancestors.find((each) => this.isScope(each)) ?? document.documentElement;
  }

  isScope(element: Element): boolean {
    switch (element.localName) {
      case "form":
        return (
          !(element.parentElement?.localName === "td" || namesIn(element) === this.#namesOfRowForm) ||
          !isOneLine(element)
        );
      // Some libraries wrap each field in a fieldset, with the legend as its label, or in a table of one row.
      case "fieldset":
        return element.querySelector("label") !== null || fieldsIn(element).length > 1;
      case "table":
        return (element as HTMLTableElement).rows.length > 1 || fieldsIn(element).length > 1;
      // A table may only lay the page out.
      case "td":
        return !isOneLine(element) && !isRepeated(element as HTMLTableCellElement);
      default:
        return element.matches(REGION);
    }
  }
}
