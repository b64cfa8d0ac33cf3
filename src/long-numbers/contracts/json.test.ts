import fc from "fast-check";
import { expect, test } from "vitest";
import { runs, timeout } from "../../engine/contracts/runs";
import { wrapParseAndStringify } from "../page/wrap-json";
import { QuoteTracker } from "../quote-tracker";
import { TestFrame } from "./frame";

const TOKEN = /"(?:[^"\\]|\\.)*"|-?\d[\d.]*(?:e[-+]?\d+)?|\S/gi;

const number = fc.oneof(
  fc.constantFrom("1234567890123456789", "1234567890123456800", "7234567890123456789", "1.000000000000000001", "-0"),
  fc.stringMatching(/^-?(0|[1-9]\d{0,25})(\.\d{1,22})?([eE][-+]?\d{1,3})?$/, { size: "medium" }),
  fc.bigInt(-(2n ** 70n), 2n ** 70n).map(String),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((each) => JSON.stringify(each)),
);
const piece = fc.oneof(
  number,
  number.map((each) => String(Number(each))),
  fc.constantFrom(...'"\\:,[{ =(\n%é'),
);
const string = fc.array(piece, { maxLength: 5 }).map((pieces) => JSON.stringify(pieces.join("")));
const comma = fc.constantFrom(",", ", ", ",\n  ");
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    number,
    string,
    fc.tuple(fc.array(tie("json"), { maxLength: 5 }), comma).map(([items, between]) => `[${items.join(between)}]`),
    fc
      .array(fc.tuple(string, tie("json")), { maxLength: 4 })
      .map((pairs) => `{${pairs.map((pair) => pair.join(":"))}}`),
  ),
}));
const anyText = fc.oneof(
  { arbitrary: json, weight: 5 },
  { arbitrary: fc.tuple(json, fc.nat(60)).map(([text, at]) => text.slice(0, at) + text.slice(at + 1)), weight: 1 },
);

function patchedJson() {
  const frame = new TestFrame({ sendExact: true });
  const patched = { parse: JSON.parse, stringify: JSON.stringify };
  const hooks = {
    note: (text) => frame.receive(text),
    restore: (text) => frame.restorer.inJson(text),
    isNeeded: () => !frame.table.isEmpty,
  };
  for (const apply of wrapParseAndStringify(patched, { getItem() {} }, hooks)) apply();
  return patched;
}

function outcomeOf(parse, text) {
  const calls = [];
  try {
    return { value: parse(text, (key, value) => (calls.push(key), value)), calls };
  } catch (error) {
    return { error: String(error), calls };
  }
}

test("parse gives what the native one gives, and stringify differs only in numbers of the text", { timeout }, () => {
  let restored = 0;
  const property = fc.property(anyText, (text) => {
    const patched = patchedJson();
    const outcome = outcomeOf(patched.parse, text);
    expect(outcome).toEqual(outcomeOf(JSON.parse, text));
    if (outcome.error) return;
    const [ours, native] = [patched, JSON].map(({ stringify }) => stringify(outcome.value).match(TOKEN));
    expect(ours).toHaveLength(native.length);
    ours.forEach((token, index) => {
      if (token === native[index]) return;
      restored++;
      expect(text.match(TOKEN)).toContain(token);
      expect(String(Number(token))).toBe(native[index]);
    });
  });
  fc.assert(property, runs);
  expect(restored).toBeGreaterThan(runs.numRuns / 20);
});

test("a digit of a JSON text is found to be quoted just where it is in a string", { timeout }, () => {
  const property = fc.property(json, fc.integer({ min: 1, max: 30 }), (text, stride) => {
    const strings = [...text.matchAll(TOKEN)].filter(([token]) => token[0] === '"');
    const quotes = new QuoteTracker(text);
    for (const { index: at } of [...text.matchAll(/\d/g)].filter((_, index) => index % stride === 0)) {
      expect(quotes.isQuoted(at)).toBe(strings.some(({ 0: token, index }) => at > index && at < index + token.length));
    }
  });
  fc.assert(property, runs);
});
