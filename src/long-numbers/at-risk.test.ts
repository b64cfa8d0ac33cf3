import { expect, test } from "vitest";
import { RiskList } from "./at-risk";

const ID = "9007199254740993";
const fieldsOf = (list) => list.all.map(({ field }) => field);

test.each([
  ["", false],
  ["0.1", false],
  ["9007199254740992", false],
  ["1.50000000000000000000", false],
  [ID, true],
  ["1e400", true],
  ["1e-400", true],
])("%j is at risk: %s", (value, isAtRisk) => expect(new RiskList().enter("a", value)).toBe(isAtRisk));

test("another edit ends the risk", () => {
  const list = new RiskList();
  list.enter("a", ID);
  expect([list.enter("a", "5"), list.all]).toEqual([true, []]);
});

test("a number that the page has cleared away outlasts the next entry, unless it has been sent", () => {
  const list = new RiskList();
  const entered = () => list.all.map((risk) => risk.entered);
  list.enter("a", ID);
  list.noteCleared("a");
  list.enter("a", "1e400");
  expect(entered()).toEqual([ID, "1e400"]);
  list.noteSent(list.all[0].id);
  list.enter("a", "5");
  expect(entered()).toEqual([]);
});

test("only the newest hundred are kept", () => {
  const list = new RiskList();
  for (let field = 0; field < 102; field++) list.enter(field, ID);
  expect([fieldsOf(list).length, fieldsOf(list)[0]]).toEqual([100, 2]);
});

test("a number is kept for ten minutes after its field has gone", () => {
  const list = new RiskList();
  for (const field of ["gone", "there"]) list.enter(field, ID);
  const after = (minutes) => (list.expire(minutes * 60_000, (field) => field === "gone"), fieldsOf(list).join());
  expect([after(60), after(69), after(70)]).toEqual(["gone,there", "gone,there", "there"]);
});
