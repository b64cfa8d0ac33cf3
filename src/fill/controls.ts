import { closestAcrossRoots } from "../platform/dom";
import { isNumberField } from "../fields/kind";
import { type Box, chooseTargets, isOnSameLine, type Shape } from "./choose-targets";

// Finds the controls that belong with a field, and measures them.

export interface Control extends Box {
  element: Element;
}

/** What takes a value as text. Buttons, tick boxes and sliders stand beside fields, and are no cells. */
const CONTROL = `select, textarea, [contenteditable=""], [contenteditable=true],
  input:not([type=hidden], [type=checkbox], [type=radio], [type=range], [type=button], [type=submit], [type=reset], [type=image])`;
const TABLE = "table, [role=grid], [role=table], [role=treegrid]";
const ROW = "tr, [role=row]";
/** A fill neither enters nor leaves one of these. */
const REGION = "dialog, [role=dialog], [popover], aside, nav, footer, tfoot";

export function parentOf(element: Element): Element | undefined {
  return element.parentElement ?? (element.parentNode as Partial<ShadowRoot> | null)?.host;
}

export function ancestorsOf(element: Element): Element[] {
  const parent = parentOf(element);
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

function controlsIn(root: ParentNode): Element[] {
  return [...root.querySelectorAll("*")].flatMap((element) =>
    element.matches(CONTROL) ? element : element.shadowRoot ? controlsIn(element.shadowRoot) : [],
  );
}

function measure(element: Element): Control[] {
  const { left, right, top, bottom, width, height } = element.getBoundingClientRect();
  const isShown = width > 1 && height > 1 && element.checkVisibility({ visibilityProperty: true });
  return isShown ? [{ element, left, right, top, bottom }] : [];
}

/** A shop may give each row a form of its own. Such forms have the same fields. */
function areFormsAlike(one: HTMLFormElement | null, other: HTMLFormElement | null): boolean {
  const names = (form: HTMLFormElement | null): string =>
    [...(form?.querySelectorAll("input") ?? [])].map(({ name }) => name).join("");
  return one === other || (names(one) !== "" && names(one) === names(other));
}

/** A row that has only text where the others have fields is locked. Its cell takes a place, as a read-only field does. */
function lockedCells(start: Element, table: Element): Element[] {
  const row = closestAcrossRoots(start, ROW);
  const column = [...(row?.children ?? [])].findIndex((cell) => ancestorsOf(start).includes(cell));
  if (!row || row.children.length < 2) return [];
  return [...table.querySelectorAll(ROW)].flatMap((each) => {
    const cell = each.children.length === row.children.length && each.children[column];
    return cell && !cell.matches("th, [role=columnheader]") && controlsIn(cell).length === 0 ? cell : [];
  });
}

/** The visible controls of the field's own table or form, itself included. */
export function controlsAround(start: HTMLInputElement): Control[] {
  const region = closestAcrossRoots(start, REGION);
  // A table with one field only lays that field out.
  const table = ancestorsOf(start).find(
    (each) => each.matches(TABLE) && controlsIn(each).filter(isNumberField).length > 1,
  );
  const form = closestAcrossRoots(start, "form") as HTMLFormElement | null;
  const elements = table
    ? [...controlsIn(table), ...lockedCells(start, table)]
    : controlsIn(document).filter((each) => areFormsAlike(form, closestAcrossRoots(each, "form") as typeof form));
  return elements.filter((each) => closestAcrossRoots(each, REGION) === region).flatMap(measure);
}

/** Tries ever larger parts of the page, so that the controls of a panel at the side do not break up the lines. */
export function findTargets(controls: Control[], start: Control, shape: Shape): Control[] {
  const ancestors = ancestorsOf(start.element);
  const levelOf = (element: Element | undefined): number =>
    !element ? Infinity : ancestors.includes(element) ? ancestors.indexOf(element) : levelOf(parentOf(element));
  const levels = controls.map(({ element }) => levelOf(element));
  let best = [start];
  for (const [level, ancestor] of ancestors.entries()) {
    if (best.length === shape.rows * shape.columns) break;
    if (!levels.includes(level)) continue;
    // A field of a right-to-left page often has a direction of its own, so its container's counts.
    const isRtl = getComputedStyle(ancestor).direction === "rtl";
    const inside = controls.filter((_, at) => levels[at]! <= level);
    const targets = chooseTargets(inside, start, shape, isRtl);
    if (targets.length > best.length) best = targets;
  }
  return best;
}

/** True where none of the targets has another number field on its line. */
export function isOneColumn(targets: Control[], controls: Control[]): boolean {
  const fields = controls.filter(({ element }) => isNumberField(element));
  return targets.every((target) => fields.every((field) => field === target || !isOnSameLine(field, target)));
}
