import { describe, expect, test } from "vitest";
import { ACTIONS, play, TERMS } from "./contracts/player";

const { typed, pasted, wrote, stepped } = ACTIONS;
const [committed, changeDue, browserChanged, undone, redone, editingEnded] = [
  "committed",
  "changeDue",
  "browserChanged",
  "undone",
  "redone",
  "editingEnded",
].map((name) => ({ name }));
const flushed = (to = "page") => ({ name: "flushed", to });
const stopped = { name: "saveStopped" };
const ID = "1234567890123456789";
const FLOAT = "1234567890123456800";
const IN_INPUT = { duringInput: true };
const LATE = { followsRead: true };
const RENDER = { ...LATE, isFocused: false };

// Each row: the actions on a field that holds 7; then its phase, value and text, and the last action's effects.
// prettier-ignore
describe.each(Object.entries({
  "typing": [
    [[typed("12")], "typing 12 12", []],
    [[typed("12.")], "typing 12 12.", []],
    [[typed("1"), typed("1x")], "pending 1 1x", ["suppressEvent"]],
    [[typed("-")], "typing  -", []],
    [[typed("1"), typed("1e")], "typing  1e", []],
    [[typed("1"), typed("1e"), typed("1eu")], "pending 7 1eu", []],
    [[typed("(5")], "pending 7 (5", ["suppressEvent"]],
    [[typed("1,2")], "pending 7 1,2", ["suppressEvent"]],
    [[typed("=6*7")], "pending 7 =6*7", ["suppressEvent"]],
    [[typed("1,2"), typed("1,234")], "typing 1234 1,234", []],
  ],
  "flushing": [
    [[typed("84,50"), flushed()], "typing 84.50 84,50", ["fireInput"]],
    [[typed("84,50"), flushed("formData")], "pending 84.50 84,50", ["fireInputLater"]],
    [[typed("1,2"), flushed("validation"), wrote("1", LATE), flushed("validation")], "pending 1.2 1,2", []],
    [[typed("1,2"), flushed("formData"), wrote("", LATE)], "page  ", ["show"]],
    [[typed("1,2"), flushed("validation"), wrote("1", LATE), flushed()], "typing 1.2 1,2", ["fireInput"]],
    [[typed("1,2"), flushed("validation"), committed], "settled 1.2 1.2", ["enter with input"]],
    [[typed("12."), flushed()], "typing 12 12.", []],
    [[typed("6"), typed("6*"), flushed()], "pending 7 6*", ["fireInput"]],
    [[typed("6"), typed("6*"), flushed("window"), flushed()], "pending 7 6*", []],
    [[typed("6"), flushed(), typed("65"), typed("65x"), flushed()], "pending 6 65x", ["fireInput"]],
  ],
  "committing": [
    [[committed], "page 7 7", []],
    [[typed("12"), committed], "settled 12 12", []],
    [[typed("1,234"), committed], "settled 1234 1234", ["enter"]],
    [[typed("=6*7"), committed], "settled 42 42", ["enter with input"]],
    [[typed("3"), typed("3 of 5"), committed], "settled 7 3 of 5", ["enter with input"]],
    [[pasted("25"), typed("2"), typed("2k"), committed], "settled 25 2k", ["enter with input"]],
    [[typed("1"), wrote("4", IN_INPUT), typed("4k"), committed], "settled 7 4k", ["enter with input"]],
    [[typed(""), typed("3 of 5"), committed], "settled 7 3 of 5", ["enter with input"]],
    [[typed(""), committed], "settled  ", []],
    [[typed("1,2", { isComposing: true }), committed], "pending 7 1,2", []],
    [[typed("1234"), committed, editingEnded], "settled 1234 1,234", ["show"]],
  ],
  "pasting and stepping": [
    [[pasted("1.234,5")], "settled 1234.5 1234.5", ["enter with input"]],
    [[pasted("7:45")], "settled 7 7:45", ["enter"]],
    [[typed("70"), pasted("7:45")], "settled 70 7:45", ["enter"]],
    [[typed("70"), typed("7"), typed("7:45"), committed], "settled 70 7:45", ["enter with input"]],
    [[pasted("-")], "settled 7 -", ["enter"]],
    [[pasted("7:45"), { name: "notationCycled" }], "settled 7 7:45", []],
    [[pasted("1e10001")], "page 7 7", []],
    [[typed("=2*"), pasted("21", "=2*")], "pending 7 =2*21", ["enter"]],
    [[stepped(10)], "settled 17 17", ["enter with input"]],
    [[pasted("3 of 5"), stepped(1)], "settled 7 3 of 5", []],
  ],
  "owing a change": [
    [[changeDue], "page 7 7", []],
    [[stepped(1), changeDue], "settled 8 8", ["fireChange"]],
    [[stepped(1), changeDue, changeDue], "settled 8 8", []],
    [[stepped(1), changeDue, browserChanged], "settled 8 8", ["suppressEvent"]],
    [[typed("8"), typed("7"), changeDue], "typing 7 7", []],
    [[wrote("9"), changeDue], "page 9 9", []],
  ],
  "the page's writes": [
    [[wrote("9")], "page 9 9", ["show", "markDirty"]],
    [[wrote("2e308")], "page  ", ["show", "markDirty"]],
    [[typed("2e308"), wrote("2e308")], "typing 2e308 2e308", []],
    [[typed("1.50"), wrote("1.5", IN_INPUT)], "typing 1.5 1.50", []],
    [[typed("1x"), wrote("7.00")], "pending 7.00 1x", []],
    [[typed("1x"), wrote("10", LATE)], "pending 10 1x", []],
    [[typed("1x"), committed, wrote("", IN_INPUT)], "settled 7 1x", []],
    [[typed("1x"), wrote("9", { ...LATE, duringPress: true })], "page 9 9", ["show"]],
    [[typed("1x"), committed, wrote("7", { isFocused: false, duringPress: true })], "settled 7 1x", []],
    [[typed("1x"), stopped, wrote("7", { duringPress: true })], "page 7 7", ["show"]],
    [[typed("1x"), wrote("7", { duringEscape: true })], "page 7 7", ["show"]],
    [[wrote(""), typed("1x"), committed, wrote("0", RENDER)], "settled 0 1x", []],
    [[typed("1"), typed("1x"), committed, wrote("1", IN_INPUT), wrote("7", RENDER)], "settled 7 1x", []],
    [[typed("1x"), committed, wrote("9", RENDER)], "page 9 9", ["show"]],
    [[typed("5"), committed, changeDue, wrote("5.00")], "settled 5.00 5.00", ["show"]],
    [[typed("=5*5"), wrote("7", { duringEscape: true })], "page 7 7", ["show"]],
    [[typed("1,234"), wrote("7", IN_INPUT), wrote("1234")], "typing 1234 1,234", ["show"]],
    [[typed("-"), wrote("0", IN_INPUT)], "typing  -", []],
    [[typed("."), wrote("0", LATE)], "typing  .", []],
    [[typed("."), wrote("4", { ...LATE, hasJustRead: true })], "typing  .", []],
    ...["NaN", "0.00", "1", "7"].map((text) => [[typed("-"), wrote(text, LATE)], "typing  -", []]),
    [[typed("."), wrote("40", LATE)], "page 40 40", ["show"]],
    [[typed("-"), wrote("5")], "page 5 5", ["show"]],
    [[typed("-"), committed, wrote("0", LATE)], "page 0 0", ["show"]],
    [[typed("1"), typed("1,2"), wrote("10", LATE)], "pending 10 1,2", []],
    [[typed("1"), typed("1,2"), wrote("10", { ...LATE, duringPress: true })], "page 10 10", ["show"]],
    [[typed("1"), typed("1,2"), wrote("10")], "page 10 10", ["show"]],
    [[typed("1"), wrote("10", LATE)], "page 10 10", ["show"]],
    [[typed("1x"), { name: "reset", text: "7" }], "page 7 7", ["show"]],
  ],
  "undoing": [
    [[typed("1"), typed("12"), typed("123"), undone], "page 7 7", ["enter with input"]],
    [[typed("1"), committed, typed("12"), undone], "settled 1 1", ["enter with input"]],
    [[stepped(1), stepped(1), undone, undone, undone, redone], "settled 8 8", ["enter with input"]],
    [[stepped(1), undone, typed("5"), redone], "typing 5 5", []],
    [[pasted("-"), typed(""), committed, undone, typed("-x"), committed], "settled 7 -x", []],
    [[stepped(1), wrote("500"), undone], "page 500 500", []],
  ],
}))("%s", (_, rows) => {
  test.each(rows)("%j leaves %j", (actions, state, effects) => {
    const [{ phase, value, text }, ...last] = play(actions);
    expect([phase.name, value, text].join(" ")).toBe(state);
    expect(last.map(({ name, firesInput }) => (firesInput ? `${name} with input` : name))).toEqual(effects);
  });
});

test("a page that writes back a float is noted, with all the digits that the user meant", () => {
  const rounding = [typed("12345678901234567"), wrote("12345678901234568", IN_INPUT), typed("123456789012345688")];
  const [{ loss }] = play([...rounding, wrote("123456789012345700", IN_INPUT)]);
  expect(loss).toEqual({ entered: "123456789012345678", float: "123456789012345700" });
});

test.each([
  ["*10", { entered: "12345678901234567890", float: "12345678901234568000" }],
  [".5", { entered: `${ID}.5`, float: `${FLOAT}.5` }],
  ["*0", undefined],
  ["*", undefined],
])("%s typed after a rounded number is applied to the lost digits too", (more, expected) => {
  const [{ loss }] = play([typed(ID), wrote(FLOAT, IN_INPUT), typed(FLOAT + more), committed]);
  expect(loss).toEqual(expected);
});

test("with sendExact, restored digits are an echo, and reading a float is no loss", () => {
  const terms = { ...TERMS, rule: { ...TERMS.rule, sendExact: true } };
  const [edit] = play(
    [typed(ID), wrote("7", IN_INPUT), wrote(ID), committed, wrote(ID), { name: "readAsFloat" }],
    terms,
  );
  expect([edit.value, edit.text, edit.loss]).toEqual([ID, ID, undefined]);
});
