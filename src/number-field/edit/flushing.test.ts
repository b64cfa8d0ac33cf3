import { expect, test } from "vitest";
import { constraintsFor } from "../../engine/constraints";
import { ANY_NUMBER } from "../../engine/options";
import { ACTIONS, play, TERMS } from "./contracts/player";

const { typed, pasted, wrote } = ACTIONS;
const [paused, committed, abandoned, changeDue] = ["paused", "committed", "abandoned", "changeDue"].map((name) => ({
  name,
}));

function after(actions, terms = TERMS) {
  const [{ value, text }, ...effects] = play(actions, terms);
  return [value, text, effects.some((effect) => effect.name === "fireInput" || effect.firesInput === true)];
}

test.each([
  ["gives the value of pending text", [typed("84,50"), paused], ["84.50", "84,50", true]],
  ["gives it once", [typed("84,50"), paused, paused], ["84.50", "84,50", false]],
  ["gives nothing for an unfinished sum", [typed("200"), typed("200+"), paused], ["200", "200+", false]],
  ["gives no negative for the start of a subtraction", [typed("100"), typed("100-"), paused], ["100", "100-", false]],
  ["gives nothing of unreadable text", [typed("8"), typed("8 3/4"), paused], ["8", "8 3/4", false]],
  ["writes an exponent out for the page", [typed("3e4"), paused], ["30000", "3e4", true]],
  ["keeps the text from an answer", [typed("1,2"), paused, wrote("1", { duringInput: true })], ["1", "1,2", false]],
  ["keeps it from a late one", [typed("1,2"), paused, typed("1,23"), wrote("")], ["", "1,23", false]],
  ["lets a button write", [typed("1,2"), paused, wrote("5", { duringPress: true })], ["5", "5", false]],
  ["leaves the last word to the commit", [typed("1,2"), paused, wrote("1"), committed], ["1.2", "1.2", true]],
])("a pause %s", (_, actions, expected) => expect(after(actions)).toEqual(expected));

test("a page that answers a pause with the old value and then the new one still gets its change", () => {
  const [, effect] = play([typed("8,5"), paused, wrote("7"), wrote("8.5"), committed, changeDue]);
  expect(effect).toEqual({ name: "fireChange" });
});

test("a commit writes out the exponent of valid text alone", () => {
  expect(after([typed("3e4")])).toEqual(["3e4", "3e4", false]);
  expect(after([typed("3e4"), committed])).toEqual(["30000", "30000", true]);
  expect(after([pasted("1,2E+07")])).toEqual(["12000000", "12000000", true]);
  expect(after([wrote("3e4"), committed])).toEqual(["3e4", "3e4", false]);
  expect(after([typed("2.50e3"), paused, committed])).toEqual(["2.50e3", "2.50e3", false]);
  expect(after([{ ...pasted("4.00638E+12"), isShortened: true }, committed])[0]).toBe("4.00638E+12");
  const limited = { ...TERMS, constraints: constraintsFor({ max: "100" }, ANY_NUMBER) };
  expect(after([typed("3e4"), committed], limited)).toEqual(["3e4", "3e4", false]);
});

test("a page that writes parseInt of an exponent back leaves the text, and then gets the number written out", () => {
  const answer = (text) => wrote(text, { duringInput: true, followsRead: true });
  expect(after([typed("3e4"), answer("3")])).toEqual(["3", "3e4", false]);
  expect(after([typed("3e4"), answer("3"), paused])).toEqual(["30000", "3e4", true]);
  expect(after([typed("3e1"), answer("3"), typed("3e10"), answer("3"), committed])[0]).toBe("30000000000");
  expect(after([typed("3e4"), answer("100")])).toEqual(["100", "100", false]);
});

test("abandoned text is committed if it is readable, and is never cut down to its start", () => {
  expect(after([typed("84,50"), abandoned])).toEqual(["84.50", "84.50", true]);
  expect(after([typed("8"), typed("8 3/4"), abandoned])).toEqual(["7", "7", true]);
});
