import { drawnParentOf } from "../../platform/opt-out";
import type { FieldBox, TextBox } from "../place/box-grid";
import { type Box, lineOf, linesOf } from "../place/lines";
import { FormPlace } from "./form-place";
import type { Scopes } from "./scope";
import { ancestorsOf, childrenOf, fieldsIn, isElement, isOnlyButton, isShown, textsIn } from "./tree";

// Measures the fields and texts of a form that is no `<table>`.

export interface Boxes {
  fields: FieldBox<FormPlace>[];
  texts: TextBox<FormPlace>[];
}

const elementsIn = (parent: Element): HTMLElement[] => [...childrenOf(parent)].filter(isElement);

function firstPartOf(element: Element): string | undefined {
  return [...childrenOf(element)].find(
    (node) => isElement(node) || (node.nodeType === Node.TEXT_NODE && node.nodeValue!.trim()),
  )?.nodeName;
}

function hasLabel(element: Element): boolean {
  const label = element.localName === "label" ? element : element.querySelector("label");
  return (label as HTMLLabelElement | null)?.control?.matches(":not([type=checkbox], [type=radio])") === true;
}

/** True for an element with no field that is built as its sibling with fields is. */
function isLikeRow(element: Element, row: Element): boolean {
  if (element.role === "row") return true;
  const hasClass = element.classList.contains(row.classList[0] ?? "");
  return element.localName === row.localName && (hasClass || firstPartOf(element) === firstPartOf(row));
}

/** A panel at the side has lines of its own, unlike a column that is an element by itself. */
function isSidePanel({ fields, texts }: Boxes, lines: Pick<Box, "top" | "bottom">[]): boolean {
  const isBetween = (box: Box): boolean =>
    box.top < lines.at(-1)!.bottom && box.bottom > lines[0]!.top && !lineOf(lines, box);
  return fields.length > 0 ? fields.some(isBetween) : texts.some(isBetween);
}

class Measurer {
  readonly #scopes: Scopes;
  readonly #placeOf: (field: HTMLElement) => FormPlace;
  readonly #fields: Set<Node>;
  readonly #aroundStart: Set<Node>;
  /** For each element around a field, how many it has. */
  readonly #counts = new Map<Node, number>();
  readonly #isRtl: boolean;
  readonly #range = new Range();

  constructor(start: HTMLElement, scopes: Scopes, placeOf: (field: HTMLElement) => FormPlace) {
    const ancestors = ancestorsOf(start);
    const fields = fieldsIn(scopes.own);
    this.#scopes = scopes;
    this.#placeOf = placeOf;
    this.#fields = new Set(fields);
    this.#aroundStart = new Set([start, ...ancestors]);
    for (const field of fields) {
      for (let each: Element | undefined = field; each; each = drawnParentOf(each)) {
        this.#counts.set(each, (this.#counts.get(each) ?? 0) + 1);
      }
    }
    // A field of a right-to-left page often has a direction of its own, so its container's counts.
    const container = ancestors.find((each) => this.#counts.get(each)! > 1) ?? start;
    this.#isRtl = getComputedStyle(container).direction === "rtl";
  }

  measure(parent: Element, depth: number): Boxes {
    const children = [...childrenOf(parent)];
    const rows = children.filter((child) => this.#counts.has(child)) as Element[];
    const isGrid = rows.length > 1 && getComputedStyle(parent).display.endsWith("grid");
    const isCell = this.#counts.get(parent)! > 1;
    const parts = children.map((child): Boxes => {
      if (this.#counts.has(child)) return this.#fieldsAt(child as HTMLElement, depth + 1);
      if (!isElement(child)) return { fields: [], texts: this.#bareText(child) };
      const isLabel = hasLabel(child);
      const isRow = rows.length > 1 && isLikeRow(child, rows[0]!);
      const textsForRow = isLabel || isOnlyButton(child) ? undefined : isRow ? 1 : isGrid ? 2 : undefined;
      return { fields: [], texts: this.#textsAt(child, { isCell: isCell && !isLabel, textsForRow }) };
    });
    const own = parts[children.findIndex((child) => this.#aroundStart.has(child))];
    const lines = linesOf(own?.fields ?? []);
    const kept = lines.length > 1 ? parts.filter((part) => part === own || !isSidePanel(part, lines)) : parts;
    return { fields: kept.flatMap(({ fields }) => fields), texts: kept.flatMap(({ texts }) => texts) };
  }

  #fieldsAt(element: HTMLElement, depth: number): Boxes {
    const isField = this.#fields.has(element);
    if (!isField && (this.#aroundStart.has(element) || !this.#scopes.isScope(element))) {
      return this.measure(element, depth);
    }
    const place = isField ? this.#placeOf(element) : new FormPlace(undefined);
    return { fields: [{ ...this.#boxOf(element), place, depth, isForeign: !isField }], texts: [] };
  }

  /** A row or a heading is measured cell by cell. */
  #textsAt(element: HTMLElement, facts: Pick<TextBox<FormPlace>, "isCell" | "textsForRow">): TextBox<FormPlace>[] {
    let parts = [element];
    while (parts.length === 1 && elementsIn(parts[0]!).length > 0) parts = elementsIn(parts[0]!);
    return (parts.length > 1 ? parts : [element])
      .filter(isShown)
      .map((part) => ({ ...this.#boxOf(part), ...facts, place: new FormPlace(part), text: textsIn(part).join(" ") }));
  }

  #bareText(node: Node): TextBox<FormPlace>[] {
    const text = node.nodeType === Node.TEXT_NODE && node.nodeValue!.trim();
    if (!text) return [];
    this.#range.selectNodeContents(node);
    return [{ ...this.#boxOf(this.#range), place: new FormPlace(undefined), text, isCell: false }];
  }

  #boxOf(measured: Element | Range): Box {
    const { left, right, top, bottom } = measured.getBoundingClientRect();
    return this.#isRtl ? { left: -right, right: -left, top, bottom } : { left, right, top, bottom };
  }
}

export function measureBoxes(start: HTMLElement, scopes: Scopes, placeOf: (field: HTMLElement) => FormPlace): Boxes {
  return new Measurer(start, scopes, placeOf).measure(scopes.own, 0);
}
