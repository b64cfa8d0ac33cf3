import fc from "fast-check";
import { expect, test } from "vitest";
import { runs, timeout } from "../../engine/contracts/runs";
import { TestFrame, turns } from "./frame";

/** Few floats with several meanings each, so that they collide often. */
const NUMBERS = [
  ...["1234567890123456789", "1234567890123456790", "1234567890123456787", "1234567890123456800"],
  ...["9007199254740993", "9007199254740992", "7234567890123456789", "-1234567890123456789"],
  ...["1.122656452787798154", "1.122656452787798155"],
];
/** Ids that stand only in the server's markup. Each is the float of a number above, and never passes through JSON. */
const IN_MARKUP = ["1234567890123456800", "7234567890123457000"];

const number = fc.constantFrom(...NUMBERS);
const field = fc.constantFrom("a", "b");
const pick = fc.nat(1000);
const value = fc.record({ pick, key: fc.constantFrom("id", "total", "other"), isMadeFloat: fc.boolean() });
const weighted = (weight, record) => ({ weight, arbitrary: fc.record(record) });
const step = fc.oneof(
  weighted(3, { name: fc.constant("enter"), field, number }),
  weighted(3, { name: fc.constantFrom("cancel", "close", "nextRecord"), field, pick }),
  weighted(3, {
    name: fc.constant("respond"),
    numbers: fc.array(number, { minLength: 1, maxLength: 2 }),
    key: fc.constantFrom("id", "total"),
    isQuoted: fc.constantFrom(false, false, true),
  }),
  weighted(1, { name: fc.constant("navigate"), number }),
  weighted(1, { name: fc.constant("deleteFromMarkup"), id: fc.constantFrom(...IN_MARKUP) }),
  weighted(6, {
    name: fc.constant("request"),
    method: fc.constantFrom("POST", "POST", "GET", "DELETE"),
    inAddress: fc.option(value, { freq: 2 }),
    inBody: fc.array(value, { maxLength: 2 }),
    canWait: fc.constantFrom(true, true, true, false),
    tries: fc.constantFrom(1, 1, 3),
  }),
  weighted(6, { name: fc.constantFrom("digits", "digits", "rounded", "nothing", "giveUp", "leave"), pick }),
);

const floatOf = (digits) => String(Number(digits));
const picked = (index, from) => from[index % from.length];

/** A page and its user. Each value of the page is kept with the number that it truly stands for. */
class Session {
  calls = [];
  #loaded = [];
  #fromFields = new Map();

  constructor(options) {
    this.frame = new TestFrame(options);
  }

  get waiting() {
    return this.calls.filter(({ endings }) => endings.length === 0);
  }

  enter({ field, number }) {
    this.frame.enter(field, number);
    this.#fromFields.set(field, { truth: number, value: Number(number) });
  }

  cancel({ field }) {
    this.frame.cancel(field);
    this.#fromFields.delete(field);
  }

  /** The form closes, and the page keeps what was entered there. */
  close({ field }) {
    this.frame.press();
    this.frame.write(field, "");
    if (this.#fromFields.has(field)) this.#loaded.push(this.#fromFields.get(field));
    this.#fromFields.delete(field);
  }

  nextRecord({ field, pick }) {
    if (this.#loaded.length === 0) return;
    this.close({ field });
    const { truth, value } = picked(pick, this.#loaded);
    expect([String(value), truth], "a field shows what the page wrote, or its true digits").toContain(
      this.frame.write(field, value),
    );
  }

  /** Without `sendExact` nothing is known of a response, and a user who trusts an offer may get its neighbour. */
  respond({ numbers, key, isQuoted }) {
    if (!this.frame.sendExact) return;
    const values = this.frame.json.parse(`{ "${key}": [${numbers.map((each) => (isQuoted ? `"${each}"` : each))}] }`)[
      key
    ];
    this.#loaded.push(...numbers.map((truth, index) => ({ truth, value: values[index] })));
  }

  navigate({ number }) {
    if (!this.frame.sendExact || number === floatOf(number)) return;
    this.frame.table.setAddress(`/items/${number}`);
    this.#loaded.push({ truth: number, value: number });
  }

  /** An id of the markup cannot be told from the float of a number that a field holds, so the row's form is closed. */
  deleteFromMarkup({ id }) {
    for (const field of ["a", "b"]) this.close({ field });
    this.frame.press();
    this.#send([{ truth: id, value: id }], `/${id}`, "", { method: "DELETE" });
  }

  request({ inAddress, inBody, tries, ...options }) {
    const held = [...this.#loaded, ...this.#fromFields.values()];
    if (held.length === 0) return;
    this.frame.press();
    const use = ({ pick, key, isMadeFloat }) => {
      const { truth, value } = picked(pick, held);
      return { truth, key, value: isMadeFloat ? Number(value) : value };
    };
    const [address, body] = [inAddress ? [use(inAddress)] : [], options.method === "GET" ? [] : inBody.map(use)];
    for (let count = 0; count < tries; count++) {
      const json = this.frame.json.stringify(body.map(({ key, value }) => ({ [key]: value })));
      this.#send([...address, ...body], `/${address.map(({ value }) => value)}`, json, options);
    }
  }

  /** The user takes the digits only where they are what that float stands for in every request that waits. */
  digits() {
    const { offersDigits, float, meaning } = this.frame.question ?? {};
    const values = this.waiting.flatMap((call) => call.values);
    const isRight = values.every(({ truth, value }) => String(value) !== float || truth === meaning);
    if (offersDigits && isRight) this.frame.answer("digits");
  }

  rounded() {
    if (this.frame.question) this.frame.answer("rounded");
  }

  nothing() {
    if (this.frame.question) this.frame.answer("nothing");
  }

  giveUp({ pick }) {
    if (this.waiting.length === 0) return;
    const call = picked(pick, this.waiting);
    call.endings.push("aborted");
    call.cancel();
  }

  leave() {
    this.frame.requests.stopWaiting(true);
    expect(this.waiting, "nothing waits once the page is left").toEqual([]);
  }

  #send(values, address, body, options) {
    const { method, canWait = true } = options;
    const earlier = canWait && method !== "GET" ? this.waiting : [];
    const inFields = [...this.frame.texts.values()];
    this.calls.push(Object.assign(this.frame.send(address, body, { method, canWait }), { values, earlier, inFields }));
  }
}

function check({ calls, frame }, seen) {
  for (const call of calls) {
    const { gone, endings, values, earlier, cancel } = call;
    expect(endings, "each call ends once").toHaveLength(1);
    seen[endings[0]]++;
    seen.waited += Number(cancel !== undefined);
    if (gone.length === 0) continue;
    for (const before of earlier) {
      expect(frame.log.indexOf(before), "no write overtakes").toBeLessThan(frame.log.indexOf(call));
    }
    const sent = gone[0].match(/-?\d[\d.]+/g) ?? [];
    expect(sent).toEqual(values.map(({ truth, value }, index) => (sent[index] === truth ? truth : String(value))));
    seen.restored += values.filter(({ value }, index) => sent[index] !== String(value)).length;
  }
}

const options = fc.record({
  sendExact: fc.constantFrom(true, true, false),
  asText: fc.constantFrom("ids", "all", "none"),
});

test(
  "no request carries digits that its value did not stand for, and each call ends once and in order",
  { timeout },
  async () => {
    const seen = { restored: 0, waited: 0, sent: 0, shared: 0, aborted: 0 };
    const property = fc.asyncProperty(options, fc.array(step, { maxLength: 30, size: "max" }), async (rule, steps) => {
      const session = new Session(rule);
      for (const each of steps) {
        session[each.name](each);
        await turns();
        expect(session.frame.question !== undefined, "a question is on show just while a request waits").toBe(
          session.waiting.length > 0,
        );
      }
      session.leave();
      check(session, seen);
    });
    await fc.assert(property, runs);
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(runs.numRuns / 50);
  },
);

test("no float of a long number goes without a word", { timeout }, async () => {
  let rounded = 0;
  const silentSteps = step.filter(({ name }) => name !== "rounded");
  const property = fc.asyncProperty(
    options,
    fc.array(silentSteps, { maxLength: 20, size: "max" }),
    async (rule, steps) => {
      const session = new Session(rule);
      for (const each of steps) {
        const { log, reports } = session.frame;
        const [sentBefore, toldBefore] = [log.length, reports.length];
        session[each.name](each);
        await turns();
        for (const { gone, values, inFields } of log.slice(sentBefore)) {
          // A float that the user has entered as such stands for itself.
          const lost = values.filter(
            ({ truth, value }) => !gone[0].includes(truth) && !inFields.includes(String(value)),
          );
          rounded += lost.length;
          if (lost.length > 0) expect(reports.slice(toldBefore).map(({ outcome }) => outcome)).toContain("sentRounded");
        }
      }
    },
  );
  await fc.assert(property, runs);
  expect(rounded).toBeGreaterThan(runs.numRuns / 50);
});
