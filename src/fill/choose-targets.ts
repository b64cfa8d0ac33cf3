// Which controls the cells of a paste go into, judged only by where the controls lie.

/** A control's place on the page. Any kind of control takes a place, so that a fill never jumps over one. */
export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export interface Shape {
  rows: number;
  columns: number;
}

const width = ({ left, right }: Box): number => right - left;
const overlap = (a: Box, b: Box): number => Math.min(a.right, b.right) - Math.max(a.left, b.left);

export function isOnSameLine(a: Box, b: Box): boolean {
  return (b.top + b.bottom) / 2 < a.bottom && (a.top + a.bottom) / 2 < b.bottom;
}

/** The lines from top to bottom, each in the direction of the text. */
function linesOf<Each extends Box>(boxes: Each[], isRtl: boolean): Each[][] {
  const lines: Each[][] = [];
  let bottom = -Infinity;
  for (const box of boxes.toSorted((a, b) => a.top - b.top)) {
    const startsLine = (box.top + box.bottom) / 2 >= bottom;
    if (startsLine) lines.push([box]);
    else lines.at(-1)?.push(box);
    bottom = startsLine ? box.bottom : Math.min(bottom, box.bottom);
  }
  return lines.map((line) => line.sort((a, b) => (isRtl ? b.right - a.right : a.left - b.left)));
}

/** The one box of the next line that is beneath `box`. A wide box over two narrow ones has none, nor has either of two over one. */
function beneath<Each extends Box>(box: Each, line: Each[], nextLine: Each[]): Each | undefined {
  // Labels of different lengths shift the fields of a form of one column.
  const share = line.length === 1 && nextLine.length === 1 ? 0 : 0.5;
  const inColumnOf = (one: Each, others: Each[]): Each[] =>
    others.filter((other) => overlap(one, other) > share * Math.min(width(one), width(other)));
  const [below, second] = inColumnOf(box, nextLine);
  return below && !second && inColumnOf(below, line).length === 1 ? below : undefined;
}

/** The boxes for a block of cells whose first is `start`, row by row. The list ends early at the first cell that has none. */
export function chooseTargets<Each extends Box>(boxes: Each[], start: Each, shape: Shape, isRtl: boolean): Each[] {
  const all = linesOf(boxes, isRtl);
  const [first = [], ...rest] = all.slice(all.findIndex((line) => line.includes(start))).slice(0, shape.rows);
  const targets = first.slice(first.indexOf(start)).slice(0, shape.columns);
  if (targets.length < shape.columns) return targets;
  let line = first;
  for (const nextLine of rest) {
    let previous: Each | undefined;
    for (const above of targets.slice(-shape.columns)) {
      const box = beneath(above, line, nextLine);
      if (!box || (previous && nextLine[nextLine.indexOf(previous) + 1] !== box)) return targets;
      targets.push((previous = box));
    }
    line = nextLine;
  }
  return targets;
}
