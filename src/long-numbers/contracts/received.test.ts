import fc from "fast-check";
import { expect, test } from "vitest";
import { runs, timeout } from "../../engine/contracts/runs";
import { MANY_MEANINGS } from "../page/meanings";
import { ReceivedNumbers } from "../page/received";

// Near a round number, rounding carries into the higher digits. Near a power of two, the floats' spacing changes.
const base = fc.oneof(
  fc.tuple(fc.bigInt(1n, 999n), fc.bigInt(15n, 19n)).map(([digits, zeros]) => digits * 10n ** zeros),
  fc.bigInt(53n, 69n).map((power) => 2n ** power),
  fc.bigInt(16n, 20n).chain((power) => fc.bigInt(10n ** power, 10n ** (power + 1n) - 20_000n)),
);
const offset = fc.oneof(fc.bigInt(-9n, 9n), fc.bigInt(-20_000n, 20_000n));
const neighbours = fc
  .tuple(base, fc.constantFrom(1n, -1n), fc.array(offset, { maxLength: 14, size: "max" }))
  .map(([near, sign, offsets]) => offsets.map((each) => String(sign * (near + each))));
const isLong = (digits) => Math.abs(Number(digits)) < 1e21 && String(Number(digits)) !== digits;
const response = fc.array(neighbours, { maxLength: 4 }).map((groups) => groups.flat().filter(isLong));

test("each float's meanings are the first long integers that round to it, digit for digit", { timeout }, () => {
  let compared = 0;
  const property = fc.property(fc.array(response, { maxLength: 3 }), (responses) => {
    const received = new ReceivedNumbers();
    for (const numbers of [...responses, ...responses]) received.note(`[${numbers}]`);
    const all = [...new Set(responses.flat())];
    let count = 0;
    for (const float of new Set(all.map(Number))) {
      const meanings = all.filter((each) => Number(each) === float).slice(0, MANY_MEANINGS);
      expect(received.meaningsOf(String(float))).toEqual(meanings);
      count += meanings.length;
    }
    const { sure, inDoubt } = received.count();
    expect(sure + inDoubt).toBe(count);
    compared += count;
  });
  fc.assert(property, runs);
  expect(compared).toBeGreaterThan(runs.numRuns);
});
