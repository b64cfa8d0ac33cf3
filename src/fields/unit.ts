import { unitInLabel, unitInSuffix } from "../engine/units/label";
import { isUnit } from "../engine/units/lookup";
import type { ResolvedRule } from "../settings/rule";

const FORM_CONTROLS = "input, select, textarea, button";
/** Component libraries wrap an input in up to this many elements, and put its unit beside one of them. */
const MOST_WRAPPERS = 3;

/** A node's text without that of the controls in it, such as the options of a list. */
function textOf(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : "";
  if (node.matches(`${FORM_CONTROLS}, script, style, [hidden]`)) return " ";
  return [...node.childNodes].map(textOf).join("");
}

/** The texts of the field's labels. One that the page has forgotten to link counts too. */
function labelTexts(input: HTMLInputElement): string[] {
  const root = input.getRootNode() as Partial<Document>;
  const named = input.getAttribute("aria-labelledby")?.split(" ") ?? [];
  const before = input.previousElementSibling;
  const unlinked = before instanceof HTMLLabelElement && !before.control ? before : undefined;
  const labels = [...(input.labels ?? []), ...named.map((id) => root.getElementById?.(id)), unlinked];
  return [...labels.map((label) => (label ? textOf(label) : "")), input.ariaLabel ?? ""];
}

/** The headers of the field's column, the lowest first, and then that of its row. */
function headerTexts(input: HTMLInputElement): string[] {
  const cell = input.closest("td, [role=gridcell], [role=cell]");
  const table = cell?.closest("table, [role=grid], [role=treegrid], [role=table]");
  if (!cell || !table) return [];
  // Positions on screen allow for spanning cells, and for grids that draw only some columns.
  const { left, width } = cell.getBoundingClientRect();
  const middle = left + width / 2;
  const { tHead, rows } = table as Partial<HTMLTableElement>;
  // A search of all of a long table for each of its fields would slow a fill.
  const parts = rows ? [tHead ?? rows[0], cell.parentElement?.parentElement?.firstElementChild] : [table];
  const inColumn = parts
    .flatMap((part) => [
      ...(part?.querySelectorAll("thead :is(th, td), tr:first-child > th, [role=columnheader]") ?? []),
    ])
    .filter((header) => {
      const box = header.getBoundingClientRect();
      return box.left < middle && middle < box.right;
    });
  const ofRow = cell.previousElementSibling?.matches("th") ? [cell.previousElementSibling] : [];
  return [...inColumn.reverse(), ...ofRow].map(textOf);
}

/** The text just after the field, or the choice in a list there, unless it belongs to the next field. */
function textAfter(input: HTMLInputElement): string {
  let wrapper: Element | null = input;
  for (let depth = 0; wrapper && depth <= MOST_WRAPPERS; depth++, wrapper = wrapper.parentElement) {
    for (let node = wrapper.nextSibling; node; node = node.nextSibling) {
      if (node instanceof HTMLSelectElement) return node.selectedOptions[0]?.text ?? "";
      if (node instanceof HTMLLabelElement && node.control !== input) return "";
      if (node instanceof Element && (node.matches("input, br, tr") || node.querySelector("input"))) return "";
      const text = textOf(node).trim();
      // A word with a capital, and more after it, is the heading of what follows.
      if (text) return /^\p{Lu}\p{Ll}{3}/u.test(text) && (node as Element | Text).nextElementSibling ? "" : text;
    }
  }
  return "";
}

/** The unit that the page gives a field. It reads labels and layout, so it is slow. */
function unitOfField(input: HTMLInputElement): string | undefined {
  const firstIn = (texts: string[]): string | undefined =>
    texts.map((text) => unitInLabel(text.replace(/\s+/g, " ").trim())).find(Boolean);
  return (
    firstIn(labelTexts(input)) ??
    unitInSuffix(textAfter(input)) ??
    firstIn([...headerTexts(input), input.placeholder, input.title])
  );
}

/** The unit of a field's rule, or else the page's. */
export function unitFor(input: HTMLInputElement, { unit, isCode }: ResolvedRule): string | undefined {
  return isCode ? undefined : unit && isUnit(unit) ? unit : unitOfField(input);
}
