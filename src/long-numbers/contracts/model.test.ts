import fc from "fast-check";
import { expect, test } from "vitest";
import { runs, timeout } from "../../engine/contracts/runs";
import { TestFrame } from "./frame";

/** Few floats with several meanings each, so that they collide often. */
const NUMBERS = [
  ...["1234567890123456789", "1234567890123456790", "1234567890123456787", "1234567890123456800"],
  ...["9007199254740993", "9007199254740992", "7234567890123456789", "5"],
  ...["1.122656452787798154", "1.122656452787798155", "-1234567890123456789"],
];
const number = fc.constantFrom(...NUMBERS);
const field = fc.constantFrom("a", "b");
const step = fc.oneof(
  fc.record({ name: fc.constant("enter"), field, number }),
  fc.record({ name: fc.constantFrom("write", "clear"), field, pick: fc.nat() }),
  fc.record({ name: fc.constant("respond"), numbers: fc.array(number, { minLength: 1, maxLength: 2 }) }),
  fc.record({
    name: fc.constant("request"),
    inAddress: fc.option(fc.nat(), { freq: 2 }),
    inBody: fc.array(fc.nat(), { maxLength: 3 }),
    isStringified: fc.boolean(),
    canWait: fc.boolean(),
  }),
  fc.record({ name: fc.constantFrom("answer", "answer", "decline", "abort", "close"), pick: fc.nat() }),
);

const floatOf = (digits) => String(Number(digits));

/** Plays the steps, and returns each request with the numbers that its floats really stand for. */
function play(sendExact, steps) {
  const frame = new TestFrame({ sendExact });
  /** The numbers that the page holds, as floats: from its server, and from each field. */
  let loaded = [];
  const fromFields = new Map();
  const requests = [];
  const waiting = () => requests.filter(({ gone, isAborted }) => gone.length === 0 && !isAborted);

  for (const each of steps) {
    frame.actedAt++;
    const held = [...loaded, ...fromFields.values()];
    const picked = (index, from = held) => from[index % from.length];
    if (each.name === "enter") {
      // The edit changes the record, so the page no longer holds the number that the field showed.
      const old = frame.texts.get(each.field);
      const isShared = [...fromFields].some(([name, digits]) => name !== each.field && digits === old);
      if (isShared) continue;
      loaded = loaded.filter((digits) => digits !== old);
      frame.enter(each.field, each.number);
      fromFields.set(each.field, each.number);
    } else if (each.name === "clear" || (each.name === "write" && loaded.length > 0)) {
      frame.write(each.field, "");
      fromFields.delete(each.field);
      if (each.name === "write") frame.write(each.field, floatOf(picked(each.pick, loaded)));
    } else if (each.name === "respond" && sendExact) {
      const replaced = frame.numbers.all.flatMap(({ replaces }) => replaces);
      const numbers = each.numbers.filter((digits) => !replaced.includes(digits));
      frame.receive(`[${numbers}]`);
      loaded.push(...numbers);
    } else if (each.name === "request" && held.length > 0) {
      const inAddress = each.inAddress === null ? [] : [picked(each.inAddress)];
      const inBody = each.inBody.map((index) => picked(index));
      const json = JSON.stringify(inBody.map(Number));
      const body = each.isStringified && sendExact ? frame.restorer.inJson(json) : json;
      requests.push({ truths: [...inAddress, ...inBody], ...frame.send(`/${inAddress.map(floatOf)}`, body, each) });
    } else if (each.name === "abort" && waiting().length > 0) {
      Object.assign(picked(each.pick, waiting()), { isAborted: true }).cancel();
    } else if (each.name === "close") frame.requests.release(true);
    else if (frame.question && /answer|decline/.test(each.name)) {
      // Where the hint is sure, the user trusts it. In doubt, the user knows which number is meant.
      const { id, float, choices, isInDoubt, meanings } = frame.question;
      const truths = (meanings[1] ? waiting().slice(0, 1) : waiting()).flatMap(({ truths }) => truths);
      const isRight = (digits) => !isInDoubt || truths.every((truth) => floatOf(truth) !== float || truth === digits);
      frame.requests.answer(id, each.name === "answer" ? choices.find(isRight) : undefined);
    }
    expect(frame.question !== undefined, "a question is on show just while a request waits").toBe(waiting().length > 0);
  }
  frame.requests.release(true);
  return requests;
}

test("no wrong digits are restored, and each request goes once unless it is aborted", { timeout }, () => {
  const seen = { restored: 0, waited: 0, aborted: 0 };
  const property = fc.property(fc.boolean(), fc.array(step, { maxLength: 30, size: "max" }), (sendExact, steps) => {
    for (const { truths, gone, isAborted, cancel } of play(sendExact, steps)) {
      expect(gone).toHaveLength(isAborted ? 0 : 1);
      const sent = isAborted ? truths.map(floatOf) : (gone[0].match(/-?[\d.]+/g) ?? []);
      expect(sent).toEqual(truths.map((truth, index) => (sent[index] === truth ? truth : floatOf(truth))));
      seen.restored += sent.filter((digits) => digits !== floatOf(digits)).length;
      seen.waited += Number(cancel !== undefined);
      seen.aborted += Number(isAborted === true);
    }
  });
  fc.assert(property, runs);
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(runs.numRuns / 50);
});
