export interface Spanning {
  colSpan: number;
  rowSpan: number;
}

/** Puts each cell of a table at its row and column. The other places that it covers stay empty. */
export function layOutSpans<Cell extends Spanning>(rows: Cell[][]): (Cell | undefined)[][] {
  const coveredUntil: number[] = [];
  return rows.map((cells, row) => {
    const places: (Cell | undefined)[] = [];
    for (const cell of cells) {
      while (coveredUntil[places.length]! > row) places.push(undefined);
      for (let at = 0; at < cell.colSpan; at++) {
        // A `rowspan` of 0 reaches to the end.
        coveredUntil[places.length] = row + (cell.rowSpan || Infinity);
        places.push(at === 0 ? cell : undefined);
      }
    }
    return places;
  });
}
