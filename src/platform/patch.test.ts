import { expect, test } from "vitest";
import { patch, patchAll, wrapAccessor, wrapMethod } from "./patch";

const doubled = (original) =>
  function (...args) {
    return 2 * original.apply(this, args);
  };

test("an undo puts an own property back, and uncovers an inherited one", () => {
  const target = Object.assign(Object.create({ inherited: 1 }), { own: 2 });
  const undos = ["inherited", "own"].map((name) => patch(target, name, { get: () => 9 }));
  expect([target.inherited, target.own]).toEqual([9, 9]);
  for (const undo of undos) undo();
  expect([target.inherited, Object.entries(target)]).toEqual([1, [["own", 2]]]);
});

test("a wrapper keeps the name, length and own properties, and prints as native code", () => {
  const original = Object.assign(
    function add(a, b) {
      return a + b;
    },
    { isPolyfill: true },
  );
  const target = { add: original };
  const undo = wrapMethod(target, "add", doubled);
  expect([target.add(1, 2), target.add.name, target.add.length, target.add.isPolyfill]).toEqual([6, "add", 2, true]);
  expect(Function.prototype.toString.call(target.add)).toContain("[native code]");
  undo();
  expect(target.add).toBe(original);
});

test("wrapping a getter leaves the setter alone", () => {
  let stored = 1;
  const target = Object.defineProperty({}, "size", {
    get: () => stored,
    set: (size) => (stored = size),
    configurable: true,
  });
  const undo = wrapAccessor(target, "size", "get", doubled);
  target.size = 4;
  expect(target.size).toBe(8);
  undo();
  expect(target.size).toBe(4);
});

test("a wrapper that is frozen in place passes calls through after its undo", () => {
  const target = { one: () => 1 };
  const undo = wrapMethod(target, "one", doubled);
  const { one: wrapper } = Object.freeze(target);
  undo();
  expect([target.one, target.one()]).toEqual([wrapper, 1]);
});

test("an undo leaves the page's later wrapper in place, and ours beneath it does nothing", () => {
  const target = { one: () => 1 };
  const undo = wrapMethod(target, "one", doubled);
  const ours = target.one;
  target.one = () => ours() + 10;
  expect(target.one()).toBe(12);
  undo();
  expect(target.one()).toBe(11);
});

test("a page that puts its wrapper back on top of ours makes no loop", () => {
  const native = () => 1;
  let below = native;
  const pages = () => below();
  const target = { one: pages };
  wrapMethod(target, "one", doubled, native);
  below = target.one;
  target.one = pages;
  expect(target.one()).toBe(2);
});

test("a patch that fails takes the earlier ones off, and the later ones are not applied", () => {
  const [before, frozen, after] = [{ one: () => 1 }, Object.freeze({ one: () => 1 }), { one: () => 1 }];
  const originals = [before.one, after.one];
  expect(patchAll([before, frozen, after].map((target) => () => wrapMethod(target, "one", doubled)))).toBeUndefined();
  expect([before.one, after.one]).toEqual(originals);
});

test("two patches of one property come off in reverse order", () => {
  const target = { one: () => 1 };
  const { one } = target;
  const wrap = () => wrapMethod(target, "one", doubled);
  const undo = patchAll([wrap, wrap]);
  expect(target.one()).toBe(4);
  undo();
  expect(target.one).toBe(one);
});
