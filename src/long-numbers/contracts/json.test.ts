import fc from "fast-check";
import { expect, test } from "vitest";
import { runs, timeout } from "../../engine/contracts/runs";
import { JsonKeys } from "../scan/json-keys";
import { QuoteTracker } from "../scan/quote-tracker";
import { TestFrame } from "./frame";

const TOKEN = /"(?:[^"\\]|\\.)*"|-?\d[\d.]*(?:e[-+]?\d+)?|null|\S/gi;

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

function outcomeOf(parse, text) {
  const calls = [];
  try {
    return { value: parse(text, (key, value) => (calls.push(key), value)), calls };
  } catch (error) {
    return { error: String(error), calls };
  }
}

const asText = fc.constantFrom("ids", "all", "none");
/** Undoes what `asText` did, where the native value has a number. */
const asNative = (ours, native) =>
  typeof native === "number"
    ? Number(ours)
    : typeof ours === "object"
      ? Object.assign(
          Array.isArray(ours) ? [] : {},
          Object.fromEntries(Object.keys(ours).map((key) => [key, asNative(ours[key], native[key])])),
        )
      : ours;

test(
  "parse differs from the native one only by digits for floats, and stringify only by numbers of the text",
  { timeout },
  () => {
    let restored = 0;
    const property = fc.property(anyText, asText, (text, asText) => {
      const { json } = new TestFrame({ sendExact: true, asText });
      const [outcome, native] = [json, JSON].map(({ parse }) => outcomeOf(parse, text));
      expect(outcome.error).toBe(native.error);
      expect(outcome.calls).toEqual(native.calls);
      if (outcome.error) return;
      expect(asText === "none" ? outcome.value : asNative(outcome.value, native.value)).toEqual(native.value);

      // In a list, an id is no lone string.
      const [ours, theirs] = [json.stringify([outcome.value]), JSON.stringify([native.value])].map((each) =>
        each.match(TOKEN),
      );
      const tokens = text.match(TOKEN);
      expect(ours).toHaveLength(theirs.length);
      ours.forEach((token, index) => {
        const digits = token.replaceAll('"', "");
        // Digits that came both as a number and as a string may take either form.
        if (token === theirs[index] || (tokens.includes(digits) && tokens.includes(`"${digits}"`))) return;
        restored++;
        expect(tokens).toContain(token);
        expect(JSON.stringify(Number(token))).toBe(theirs[index]);
      });
    });
    fc.assert(property, runs);
    expect(restored).toBeGreaterThan(runs.numRuns / 20);
  },
);

test("a value's key is the one that a walk of the parsed text finds", { timeout }, () => {
  const keysIn = (value, key) =>
    typeof value === "number"
      ? [key]
      : typeof value === "object"
        ? Object.entries(value).flatMap(([name, each]) => keysIn(each, Array.isArray(value) ? key : name))
        : [];
  const property = fc.property(json, fc.constantFrom(0, 2), (source, indent) => {
    const value = JSON.parse(`{"top":${source}}`, (_, each) => (typeof each === "number" ? 1 : each));
    const text = JSON.stringify(value, null, indent);
    const keys = new JsonKeys(text);
    const found = [...text.matchAll(TOKEN)].filter(([token]) => token === "1").map(({ index }) => keys.at(index));
    expect(found).toEqual(keysIn(value));
  });
  fc.assert(property, runs);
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
