import fc from "fast-check";
import { expect, test } from "vitest";
import { runs, timeout } from "../engine/contracts/runs";
import { chooseTargets } from "./choose-targets";

const box = (name, left, top, width = 100) => ({ name, left, top, right: left + width, bottom: top + 20 });
const names = (boxes, rows, columns) =>
  chooseTargets(boxes, boxes[0], { rows, columns }, false)
    .map(({ name }) => name)
    .join("");

/** A grid with uneven tracks, whose boxes are a little out of line, in any order and in either direction. */
const grids = fc
  .record({
    widths: fc.array(fc.integer({ min: 40, max: 200 }), { minLength: 1, maxLength: 6 }),
    heights: fc.array(fc.integer({ min: 26, max: 90 }), { minLength: 1, maxLength: 7 }),
    noise: fc.array(fc.nat(1000), { minLength: 42, maxLength: 42 }),
    picks: fc.array(fc.nat(1000), { minLength: 5, maxLength: 5 }),
    isRtl: fc.boolean(),
  })
  .map(({ widths, heights, noise, picks, isRtl }) => {
    const sum = (list, count) => list.slice(0, count).reduce((total, each) => total + each, 0);
    const boxes = heights.flatMap((_, row) =>
      widths.map((width, column) => {
        const order = noise[row * 6 + column];
        const start = sum(widths, column) + (order % 4);
        const left = isRtl ? -start - width + 4 : start;
        return { ...box("", left, sum(heights, row) + (order % 5), width - 4), row, column, order };
      }),
    );
    const start = boxes[picks[0] % boxes.length];
    const shape = { rows: 1 + (picks[1] % 5), columns: 1 + (picks[2] % 4) };
    const wanted = Array.from({ length: shape.rows * shape.columns }, (_, at) =>
      boxes.find(
        ({ row, column }) =>
          row === start.row + Math.floor(at / shape.columns) && column === start.column + (at % shape.columns),
      ),
    );
    return { boxes: boxes.toSorted((a, b) => a.order - b.order), start, shape, wanted, isRtl, pick: picks[3] };
  });

const upToFirstGap = (list) => list.slice(0, [...list, undefined].indexOf(undefined));

test("in any grid, each cell gets the box of its row and column, as far as there are boxes", { timeout }, () => {
  fc.assert(
    fc.property(grids, ({ boxes, start, shape, wanted, isRtl }) => {
      expect(chooseTargets(boxes, start, shape, isRtl)).toEqual(upToFirstGap(wanted));
    }),
    runs,
  );
});

test("a hole below the first line of a grid is never jumped", { timeout }, () => {
  fc.assert(
    fc.property(grids, ({ boxes, start, shape, wanted, isRtl, pick }) => {
      const hole = wanted[pick % wanted.length];
      // Without its only box, a line is not there at all.
      fc.pre(hole?.row > start.row && boxes.some(({ column }) => column > 0));
      const rest = boxes.filter((each) => each !== hole);
      const expected = upToFirstGap(wanted.map((each) => (each === hole ? undefined : each)));
      expect(chooseTargets(rest, start, shape, isRtl)).toEqual(expected);
    }),
    runs,
  );
});

test("labels of different lengths do not break a form of one column", () => {
  expect(names([box("a", 40, 0), box("b", 120, 30), box("c", 60, 60)], 3, 1)).toBe("abc");
});

test("a column ends where one field stands over two, or two over one", () => {
  expect(names([box("a", 0, 0, 210), box("b", 0, 30), box("c", 110, 30)], 2, 1)).toBe("a");
  expect(names([box("a", 0, 0), box("b", 110, 0), box("c", 0, 30, 210)], 2, 1)).toBe("a");
});
