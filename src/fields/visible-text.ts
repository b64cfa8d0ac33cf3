// The page's text around a field, as the user sees it.

/** A run of text, or an element that parts two of them: a control, a line break or another field's label. */
export type Piece = string | Element;

const PARTING = "input, select, textarea, br, tr, [role=combobox], [aria-haspopup]";
/** Component libraries wrap an input in up to this many elements, and put its unit beside one of them. */
const MOST_WRAPPERS = 3;

function isShown(element: Element): boolean {
  const { display, visibility, opacity } = getComputedStyle(element);
  return display !== "none" && visibility === "visible" && opacity !== "0";
}

function* piecesIn(node: Node, field: Element): Generator<Piece> {
  if (node instanceof Text) yield node.data;
  // A styled radio button is often see-through.
  else if (!(node instanceof Element) || (!isShown(node) && !node.matches("[type=radio]"))) return;
  else if (node.matches(PARTING) || (node instanceof HTMLLabelElement && (node.control ?? field) !== field)) yield node;
  else if (!node.matches("button")) for (const child of node.childNodes) yield* piecesIn(child, field);
}

const tidied = (text: string): string => text.replace(/\s+/g, " ").trim();

/** The text that a list or its stand-in shows. */
export function chosenIn(list: Element): string {
  return tidied(list instanceof HTMLSelectElement ? (list.selectedOptions[0]?.text ?? "") : list.textContent);
}

export const isList = (element: Element): boolean =>
  element.matches("select, :not(input):is([role=combobox], [aria-haspopup])");

export const isEntryField = (piece: Piece | undefined): piece is HTMLInputElement =>
  piece instanceof HTMLInputElement && !/^(?:radio|checkbox|range|button|submit|reset)$/.test(piece.type);

/**
 * The text of a label or a header, with the choice of a list in brackets. Where a label holds several fields, the text
 * from this field on is left out, since it may be the next one's.
 */
export function textOf(element: Element, field: Element): string {
  const pieces = isShown(element) ? [...element.childNodes].flatMap((child) => [...piecesIn(child, field)]) : [];
  const hasOthers = pieces.some((piece) => piece !== field && isEntryField(piece));
  const end = hasOthers ? pieces.findIndex(isEntryField) : pieces.length;
  const texts = pieces.slice(0, end).map((piece) => {
    if (typeof piece === "string") return piece;
    return isList(piece) ? ` (${chosenIn(piece)}) ` : " ";
  });
  return tidied(texts.join(""));
}

/** The first few texts and elements after a field, in the nearest wrapper that has any. One element's text is one piece. */
export function piecesAfter(field: Element, most: number): Piece[] {
  const found: Piece[] = [];
  let wrapper: Element | null = field;
  for (
    let depth = 0;
    wrapper && depth <= MOST_WRAPPERS && found.length === 0;
    depth++, wrapper = wrapper.parentElement
  ) {
    for (let node = wrapper.nextSibling; node; node = node.nextSibling) {
      let text = "";
      // The text in another field's wrapper is that field's.
      const other = node instanceof Element ? node.querySelector("input:not([type=hidden], [type=radio])") : null;
      for (const piece of other && !(node as Element).matches(PARTING) ? [other] : piecesIn(node, field)) {
        if (typeof piece === "string") text += piece;
        else {
          found.push(...[tidied(text), piece].filter(Boolean));
          text = "";
        }
        if (found.length >= most) return found;
      }
      if (tidied(text) && found.push(tidied(text)) >= most) return found;
    }
  }
  return found;
}
