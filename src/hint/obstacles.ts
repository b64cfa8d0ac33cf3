/** Something on the page that the hint should not cover. The higher its cost, the more it is avoided. */
export interface Obstacle {
  box: DOMRect;
  cost: number;
}

const TEXT_COST = 1;
/** Of the text before an anchor that has no label, the nearest is likely to name it. */
const CAPTION_COST = 15;
/** The cost of a control, or of the anchor's own label. */
export const CONTROL_COST = 100;
/** The user is likely to go to these next. */
const LATER_CONTROL_COST = 150;

const CONTROLS =
  "input,select,textarea,button,summary,iframe,a[href],[contenteditable],[tabindex='0'],[role=button],[role=checkbox],[role=combobox],[role=radio],[role=slider],[role=switch],[role=tab]";

/** These two limits keep the search as quick on a huge page as on a small one. */
const MAX_NODES = 1000;
const MAX_DISTANT_SIBLINGS = 40;

export function overlaps(a: DOMRect, b: DOMRect): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/** A page often hides a checkbox or a radio button, and draws its label instead. */
function isControl(element: Element): boolean {
  return (
    element.matches(CONTROLS) ||
    (element as Partial<HTMLLabelElement>).control?.matches("[type=checkbox],[type=radio]") === true
  );
}

function labelsOf(anchor: Element): Element[] {
  return [...((anchor as Partial<HTMLInputElement>).labels ?? []), ...(anchor.ariaLabelledByElements ?? [])];
}

function shownParent(node: Node): Node | undefined {
  return (node as Partial<Element>).assignedSlot ?? node.parentNode ?? (node as Partial<ShadowRoot>).host;
}

/** The controls and lines of text in an area around the anchor. The search goes outwards from the anchor. */
export function findObstacles(anchor: Element, area: DOMRect): Obstacle[] {
  const obstacles: Obstacle[] = [];
  const labels = labelsOf(anchor);
  const range = new Range();
  let nodesLeft = MAX_NODES;
  let needsCaption = labels.length === 0;

  /** Text is measured by itself, because its element is often as wide as the page. */
  function addText(text: Node, isBefore: boolean): void {
    if (!text.nodeValue?.trim()) return;
    const isCaption = needsCaption && isBefore;
    if (isCaption) needsCaption = false;
    const cost = labels.some((label) => label.contains(text)) ? CONTROL_COST : isCaption ? CAPTION_COST : TEXT_COST;
    range.selectNodeContents(text);
    for (const box of range.getClientRects()) if (overlaps(box, area)) obstacles.push({ box, cost });
  }

  /** Returns false for an element outside the area. */
  function addElement(element: Element, controlCost: number): boolean {
    const box = element.getBoundingClientRect();
    const hasSize = box.width > 0 && box.height > 0;
    if (hasSize && !overlaps(box, area)) return false;
    // An element with no size can still show its children, as a slot does.
    const { display, visibility } = getComputedStyle(element);
    if (display === "none" || visibility !== "visible") return true;
    if (hasSize && isControl(element)) obstacles.push({ box, cost: controlCost });
    else {
      for (const parent of [element.shadowRoot, element]) addSiblings(parent?.firstChild, "nextSibling", controlCost);
    }
    return true;
  }

  function addSiblings(first: Node | null | undefined, next: "nextSibling" | "previousSibling", cost: number): void {
    let distant = 0;
    for (let node = first; node && distant < MAX_DISTANT_SIBLINGS && nodesLeft-- > 0; node = node[next]) {
      if (node.nodeType === Node.TEXT_NODE) addText(node, cost === CONTROL_COST);
      else if (node.nodeType === Node.ELEMENT_NODE && !addElement(node as Element, cost)) distant++;
    }
  }

  for (let node: Node | undefined = anchor; node && node !== document.body; node = shownParent(node)) {
    addSiblings(node.previousSibling, "previousSibling", CONTROL_COST);
    addSiblings(node.nextSibling, "nextSibling", LATER_CONTROL_COST);
  }
  return obstacles;
}
