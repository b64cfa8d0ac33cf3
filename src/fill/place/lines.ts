/** In a right-to-left form the boxes are mirrored, so `left` is always where a line begins. */
export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export interface Line<Each> extends Pick<Box, "top" | "bottom"> {
  boxes: Each[];
}

type Height = Pick<Box, "top" | "bottom">;

/** True where they share more than half of the lower one's height. */
export function isOnSameLine(a: Height, b: Height): boolean {
  return Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > Math.min(a.bottom - a.top, b.bottom - b.top) / 2;
}

/** True where they share more than half of the narrower one's width. */
export function isInSameColumn(a: Box, b: Box): boolean {
  return Math.min(a.right, b.right) - Math.max(a.left, b.left) > Math.min(a.right - a.left, b.right - b.left) / 2;
}

/** The lines from top to bottom. Each is as high as what its boxes have in common, so a tall box joins no two lines. */
export function linesOf<Each extends Box>(boxes: Each[]): Line<Each>[] {
  const lines: Line<Each>[] = [];
  for (const box of boxes.toSorted((a, b) => a.top - b.top)) {
    const line = lines.at(-1);
    if (line && isOnSameLine(line, box)) {
      line.boxes.push(box);
      Object.assign(line, { top: box.top, bottom: Math.min(line.bottom, box.bottom) });
    } else lines.push({ top: box.top, bottom: box.bottom, boxes: [box] });
  }
  for (const line of lines) line.boxes.sort((a, b) => a.left - b.left);
  return lines;
}

/** The line that a box is on, by binary search. */
export function lineOf<Each extends Height>(lines: Each[], box: Height): Each | undefined {
  let [from, to] = [0, lines.length];
  while (from < to) {
    const middle = (from + to) >> 1;
    if (lines[middle]!.bottom <= box.top) from = middle + 1;
    else to = middle;
  }
  return lines.slice(from, from + 2).find((line) => isOnSameLine(line, box));
}
