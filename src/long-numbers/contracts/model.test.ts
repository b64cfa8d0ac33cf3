import fc from "fast-check";
import { expect, test } from "vitest";
import { runs, timeout } from "../../engine/contracts/runs";
import { TestFrame } from "./frame";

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
    isAtPress: fc.constantFrom(true, true, false),
    mayAsk: fc.constantFrom(true, true, true, false),
    answer: fc.constantFrom("ok", "ok", "cancel", "noDialog"),
    tries: fc.constantFrom(1, 1, 3),
  }),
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
    this.#send([{ truth: id, value: id }], `/${id}`, "", { method: "DELETE", answer: "ok", mayAsk: true });
  }

  request({ inAddress, inBody, tries, isAtPress, ...options }) {
    const held = [...this.#loaded, ...this.#fromFields.values()];
    if (held.length === 0) return;
    if (isAtPress) this.frame.press();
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

  #send(values, address, body, { method, mayAsk, answer }) {
    const { frame } = this;
    const call = {
      values,
      press: frame.pressCount,
      inFields: [...frame.texts.values(), ...frame.textsAtPress],
      made: `${address} ${body}`.trim(),
    };
    const told = frame.reports.length;
    // The user says OK only where the digits on offer are what that float stands for.
    const isRight = ({ offersDigits, float, meaning }) =>
      !offersDigits || values.every(({ truth, value }) => String(value) !== float || truth === meaning);
    const reply = ({ shown }) =>
      (call.answer = answer === "noDialog" ? undefined : answer === "ok" && shown.every(isRight) ? "ok" : "cancel");
    call.sent = frame.send(address, body, { method, mayAsk, answer: reply });
    this.calls.push({ ...call, mayAsk, outcomes: frame.reports.slice(told).map(({ outcome }) => outcome) });
  }
}

const options = fc.record({
  sendExact: fc.constantFrom(true, true, false),
  asText: fc.constantFrom("ids", "all", "none"),
});

/** Checks each call of random sessions, beside the earlier calls of its session. `check` names what it met, so that no case is left untried. */
function forEachCall(kinds, check) {
  const counts = Object.fromEntries(kinds.map((kind) => [kind, 0]));
  const property = fc.property(options, fc.array(step, { maxLength: 30, size: "max" }), (rule, steps) => {
    const session = new Session(rule);
    for (const each of steps) session[each.name](each);
    session.calls.forEach((call, index) => {
      const kind = check(call, session.calls.slice(0, index));
      if (kind) counts[kind]++;
    });
  });
  fc.assert(property, runs);
  for (const kind of kinds) expect(counts[kind], kind).toBeGreaterThan(runs.numRuns / 50);
}

const numbersIn = (text) => text.match(/-?\d[\d.]+/g) ?? [];
const withoutNumbers = (text) => text.replace(/-?\d[\d.]+/g, "#");

// A request is decided inside the page's own call, and `send` gives what that call passes on. So it cannot be delayed,
// merged with another or overtaken, as long as each call gives its own request or the user has cancelled it.
test(
  "each call sends its own request before it returns, unless the user said Cancel at that press",
  { timeout },
  () => {
    forEachCall(["sent", "cancelled", "cancelledEarlier"], ({ sent, made, answer, mayAsk, press, values }, earlier) => {
      if (!mayAsk) expect(answer, "no question long after a press").toBeUndefined();
      if (answer) expect(sent === undefined).toBe(answer === "cancel");
      if (sent !== undefined) return (expect(withoutNumbers(sent)).toBe(withoutNumbers(made)), "sent");
      if (answer) return "cancelled";
      const hasSameFloat = (other) => other.values.some((one) => values.some((each) => +each.value === +one.value));
      expect(earlier.some((each) => each.answer === "cancel" && each.press === press && hasSameFloat(each))).toBe(true);
      return "cancelledEarlier";
    });
  },
);

test("no request carries digits that its value did not stand for", { timeout }, () => {
  forEachCall(["restored"], ({ sent, made, values, answer }, earlier) => {
    if (sent === undefined) return;
    // A request that is just like one with an OK cannot be told from its retry.
    const approved = answer ? [] : earlier.filter((each) => each.answer === "ok" && each.made === made);
    const allowed = approved.flatMap((each) => numbersIn(each.sent));
    const numbers = numbersIn(sent);
    values.forEach(({ truth, value }, index) => {
      expect([truth, String(value), ...allowed.filter((each) => +each === +value)]).toContain(numbers[index]);
    });
    return values.some(({ value }, index) => numbers[index] !== String(value)) && "restored";
  });
});

test("no float of a long number goes without a word", { timeout }, () => {
  forEachCall(["warned", "asked"], (call, earlier) => {
    const { sent, values, inFields, outcomes, press } = call;
    // A float that the user has entered as such stands for itself.
    const isLost = ({ truth, value }) =>
      !numbersIn(sent).some((each) => each === truth || (each !== String(value) && +each === +value)) &&
      !inFields.includes(String(value));
    if (sent === undefined || !values.some(isLost)) return;
    if (outcomes.includes("sentRounded")) return "warned";
    const isSame = (each) => each.press === press || each.made === call.made;
    expect([...earlier, call].some((each) => each.answer === "ok" && isSame(each))).toBe(true);
    return "asked";
  });
});
