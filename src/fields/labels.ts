import { textOf } from "./visible-text";

// The labels and headers that the user sees at a field. These read styles and layout, so they are slow.

const CELL = "td, [role=gridcell], [role=cell]";

/** The texts of the field's labels. One that the page has forgotten to link counts too. */
export function labelTexts(input: HTMLInputElement): string[] {
  const root = input.getRootNode() as Partial<Document>;
  const named = input.getAttribute("aria-labelledby")?.split(" ") ?? [];
  const before = input.previousElementSibling;
  const unlinked = before instanceof HTMLLabelElement && !before.control ? before : undefined;
  const labels = [...(input.labels ?? []), ...named.map((id) => root.getElementById?.(id)), unlinked];
  return labels.flatMap((label) => (label ? textOf(label, input) : []));
}

/** The headers of the field's column, the lowest first. */
export function columnHeaders(input: HTMLInputElement): string[] {
  const cell = input.closest(CELL);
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
  return inColumn.reverse().map((header) => textOf(header, input));
}

/** The headers of the field's column, and then that of its row. */
export function headerTexts(input: HTMLInputElement): string[] {
  const before = input.closest(CELL)?.previousElementSibling;
  return [...columnHeaders(input), ...(before?.matches("th") ? [textOf(before, input)] : [])];
}
