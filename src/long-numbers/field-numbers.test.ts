import { expect, test } from "vitest";
import { FieldNumbers, withFloat } from "./field-numbers";

const ID = "1234567890123456789";
const FLOAT = "1234567890123456800";
const MINUTE = 60_000;

function entered(digits) {
  const numbers = new FieldNumbers();
  numbers.enter("a", withFloat(digits));
  return numbers;
}

/** Whether the number stays once its field shows `text`. */
function stays(numbers, text, { now = 0, hasFocus = false, isCancelled = false } = {}) {
  numbers.review(now, () => ({ isGone: text === "", numbers: [text], hasFocus, isCancelled }));
  return numbers.all.length > 0;
}

test.each([
  [ID, `${ID}.0`, {}, true],
  [ID, FLOAT, {}, true],
  [ID, FLOAT, { isCancelled: true }, false],
  [ID, "", { isCancelled: true }, false],
  [ID, "7", {}, false],
  ["0.999999999999999999", "1", { hasFocus: true }, true],
  ["0.999999999999999999", "1", {}, false],
])("%s, in a field that then shows %j with %j, stays: %s", (digits, text, state, expected) => {
  expect(stays(entered(digits), text, state)).toBe(expected);
});

test("an unsent number outlives its field by ten minutes, and a sent one not at all", () => {
  const unsent = entered(ID);
  expect([0, 9 * MINUTE, 10 * MINUTE].map((now) => stays(unsent, "", { now }))).toEqual([true, true, false]);
  const sent = entered(ID);
  sent.noteSent([sent.all[0].id]);
  expect([stays(sent, ID), stays(sent, "")]).toEqual([true, false]);
});

test("an edit replaces the field's number, but not one that the page took out of it", () => {
  const numbers = entered(ID);
  stays(numbers, "");
  for (const digits of [`2${ID}`, `3${ID}`]) numbers.enter("a", withFloat(digits));
  expect(numbers.all.map(({ digits }) => digits)).toEqual([ID, `3${ID}`]);
});

test.each([
  [ID, 1],
  ["0.10000000000000001", 0],
  [FLOAT, 0],
])("the page's own %s makes %i numbers", (value, count) => {
  const numbers = new FieldNumbers();
  numbers.notePagesOwn("a", value);
  expect(numbers.all).toHaveLength(count);
});

test("digits typed into a field that rounds at each key add up to the number that was typed", () => {
  const numbers = new FieldNumbers();
  let text = ID.slice(0, 15);
  for (const key of ID.slice(15)) {
    numbers.enter("a", numbers.meantBy("a", text + key));
    text = String(Number(text + key));
    stays(numbers, text, { hasFocus: true });
  }
  expect(numbers.all).toMatchObject([{ digits: ID, float: text }]);
});

test("a float that was in the text before the edit was not entered as such", () => {
  const numbers = new FieldNumbers();
  numbers.beginVisit("a", [FLOAT]);
  const counts = [[FLOAT], [], [FLOAT]].map(
    (text) => (numbers.enter("a", text.flatMap(withFloat)), numbers.all.length),
  );
  expect(counts).toEqual([0, 0, 1]);
});
