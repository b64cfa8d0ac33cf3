import type { Reading } from "../fault";
import type { Separators } from "../options";
import { readFolded } from "../read";
import { operandReader } from "./operands";

const MARK_BETWEEN_DIGITS = /(?<=\d)[.,](?=\d)/g;
const MAY_BE_GROUP = /\d[.,]\d{3}(?!\d)/;

/** The decimal mark that a cell must have, whoever wrote it: the comma in `5,50` and in `1.234.567`. */
function markOf(cell: string, separators: Separators): string | undefined {
  const last = cell.match(MARK_BETWEEN_DIGITS)?.at(-1);
  const value = last && readFolded(cell, separators).value;
  if (!value) return undefined;
  return value.includes(".") === (last === ".") ? "." : ",";
}

/** The marks that folded cells show, which go before the user's. Cells that disagree leave a lone `1.234` in doubt. */
export function marksShownBy(cells: string[], user: Separators): Partial<Separators> {
  if (!cells.some((cell) => MAY_BE_GROUP.test(cell))) return {};
  const inDoubt: Separators = { ...user, isMarkInDoubt: true };
  const [mark, otherMark] = new Set(cells.flatMap((cell) => markOf(cell, inDoubt) ?? []));
  if (!mark) return {};
  if (otherMark) return { isMarkInDoubt: true };
  const doesPointGroup = mark === ",";
  return {
    decimalSeparator: mark,
    groupSeparator: doesPointGroup ? "." : ",",
    doesPointGroup,
    isMarkInDoubt: false,
  };
}

/** Makes a reader for the folded cells of one paste. They come from one source, so they decide the decimal mark together. */
export function cellReader(cells: string[], user: Separators): (cell: string) => Reading {
  return operandReader({ ...user, ...marksShownBy(cells, user) });
}
