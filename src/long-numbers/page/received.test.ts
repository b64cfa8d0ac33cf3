import { expect, test } from "vitest";
import { ReceivedNumbers } from "./received";

const ID = "1234567890123456789";
const FLOAT = "1234567890123456800";

function after(...texts) {
  const received = new ReceivedNumbers();
  for (const text of texts) received.note(text);
  return received;
}

test.each([
  [`[${ID},${ID}.0]`, [ID]],
  [`[${ID}.0,${ID}]`, [`${ID}.0`]],
  [`[${ID},1.234567890123456789e18]`, [ID]],
  [`/a?id=00${ID}&b=${ID}`, [ID]],
  [`{"id_str":"${ID}","id":${ID}}`, [ID]],
  [`{"id":${ID},"id_str":"${ID}"}`, [ID]],
  [`[${ID},${ID}.5]`, [ID, `${ID}.5`]],
  [`[${ID},"1234567890123456788"]`, [ID, "1234567890123456788"]],
  [`[${FLOAT},${ID}]`, [ID, FLOAT]],
])("%s gives the float the meanings %j", (text, meanings) => {
  expect(after(text).meaningsOf(FLOAT)).toEqual(meanings);
});

test("keeps 100,000 numbers, and is full only at one more", () => {
  const ids = Array.from({ length: 100_001 }, (_, index) => String(BigInt(ID) + BigInt(index) * 1_000n));
  const kept = ids.slice(0, -1);
  const received = after(`[${kept}]`, `[${ID}]`);
  expect(received.isFull).toBe(false);
  expect(kept.filter((id) => received.onlyMeaningOf(String(Number(id))) !== id)).toEqual([]);
  received.note(`[${ids.at(-1)}]`);
  expect(received.isFull).toBe(true);
});

test("a decimal that has been given out is no longer the only meaning once a neighbour has come", () => {
  const amount = "12.123456789012345678";
  const float = String(Number(amount));
  const received = after(`[${ID},${amount}]`);
  expect([FLOAT, float, float].map((each) => received.onlyMeaningOf(each))).toEqual([ID, amount, amount]);
  received.note("[12.123456789012345679]");
  expect(received.onlyMeaningOf(float)).toBeUndefined();
});

test("a listener hears of a number only once the whole text is noted", () => {
  const received = new ReceivedNumbers();
  const heard = [];
  const onFound = (digits) => heard.push([digits, received.meaningsOf(FLOAT).length]);
  received.note(`[${ID},5234567890123456789,${FLOAT}]`, "server", () => ({ floats: new Set([+ID]), onFound }));
  expect(heard).toEqual([
    [ID, 2],
    [FLOAT, 2],
  ]);
});

test("a listener hears of no short float in C's spelling, and of no long number inside a sentence", () => {
  const heard = [];
  const text = `{"opacity":0.10000000000000001,"text":"saved ${ID} today","id":${ID}}`;
  new ReceivedNumbers().note(text, "server", () => ({
    floats: new Set([0.1, +ID]),
    onFound: (digits) => heard.push(digits),
  }));
  expect(heard).toEqual([ID]);
});
