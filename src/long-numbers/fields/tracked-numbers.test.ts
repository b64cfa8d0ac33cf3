import { expect, test } from "vitest";
import { TrackedNumbers, withFloat } from "./tracked-numbers";

const ID = "1234567890123456789";
const FLOAT = "1234567890123456800";
const ALMOST_ONE = "0.999999999999999999";

function entered(digits) {
  const numbers = new TrackedNumbers();
  numbers.enter(0, withFloat(digits), 0);
  return numbers;
}

/** The numbers' states once their field shows `text`. */
function statesWith(numbers, text, { press = 0, ...more } = {}) {
  numbers.review(press, () => ({ isEmpty: text === "", numbers: [text], ...more }));
  return numbers.all.map(({ state }) => state);
}

test.each([
  [ID, `${ID}.0`, {}, ["inField"]],
  [ID, FLOAT, {}, ["inField"]],
  [ID, "", {}, ["gone"]],
  [ID, "7", {}, ["gone"]],
  [ID, "7", { isTyping: true }, ["inField"]],
  [ID, FLOAT, { isCancelled: true }, []],
  [ID, "", { isCancelled: true }, []],
  [ID, ID, { isCancelled: true }, ["inField"]],
  [ALMOST_ONE, "1", { hasFocus: true }, ["inField"]],
  [ALMOST_ONE, "1", {}, []],
])("%s, in a field that then shows %j with %j, is %j", (digits, text, state, expected) => {
  expect(statesWith(entered(digits), text, state)).toEqual(expected);
});

test("an Escape that changes nothing does not cancel a number which the page had rounded", () => {
  const numbers = entered(ID);
  statesWith(numbers, FLOAT);
  expect(statesWith(numbers, FLOAT, { isCancelled: true })).toEqual(["inField"]);
});

test("an edit ends an unsent number, and a sent one stays a meaning that is out of view", () => {
  const numbers = entered(ID);
  numbers.enter(0, withFloat(`2${ID}`), 1);
  numbers.markSent([numbers.all[0].id]);
  numbers.enter(0, [], 2);
  expect(numbers.all).toMatchObject([{ digits: `2${ID}`, state: "gone", heldAtPress: undefined }]);
});

test("a number that the page took out of its field outlives the next entry there", () => {
  const numbers = entered(ID);
  statesWith(numbers, "", { isTyping: true });
  for (const digits of [`2${ID}`, `3${ID}`]) numbers.enter(0, withFloat(digits), 1);
  expect(numbers.all.map(({ digits }) => digits)).toEqual([ID, `3${ID}`]);
});

test.each([
  [ID, 1],
  ["0.10000000000000001", 0],
  ["19.989999999999998437", 0],
  [FLOAT, 0],
])("the page's own %s makes %i numbers", (value, count) => {
  const numbers = new TrackedNumbers();
  numbers.notePagesOwn(0, value, 0);
  expect(numbers.all).toHaveLength(count);
});

test("the page's own number outlives its field only until the next press", () => {
  const numbers = new TrackedNumbers();
  numbers.notePagesOwn(0, ID, 0);
  expect([0, 1].map((press) => statesWith(numbers, "", { press }))).toEqual([["gone"], []]);
});

test("digits typed into a field that rounds at each key add up to the number that was typed", () => {
  const numbers = new TrackedNumbers();
  let text = ID.slice(0, 15);
  for (const key of ID.slice(15)) {
    numbers.enter(0, numbers.meantBy(0, text + key), 0);
    text = String(Number(text + key));
    statesWith(numbers, text, { hasFocus: true });
  }
  expect(numbers.all).toMatchObject([{ digits: ID, float: text }]);
});

test("a float that was in the text before the edit was not entered as such", () => {
  const numbers = new TrackedNumbers();
  numbers.beginVisit(0, [FLOAT]);
  const counts = [[FLOAT], [], [FLOAT]].map(
    (text) => (numbers.enter(0, text.flatMap(withFloat), 0), numbers.all.length),
  );
  expect(counts).toEqual([0, 0, 1]);
});
