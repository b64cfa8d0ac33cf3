import { expect, test } from "vitest";
import { TestFrame } from "../../contracts/frame";

const ID = "1234567890123456789";
const NEIGHBOUR = "1234567890123456790";
const FLOAT = "1234567890123456800";
const RATE = "1.122656452787798154";

const kept = (options) => new TestFrame({ sendExact: true, ...options });

test.each([
  ["id", ID, "string", "string"],
  ["price_id", ID, "string", "string"],
  ["created_by", `-${ID}`, "string", "string"],
  ["id", FLOAT, "string", "string"],
  ["id", "9007199254740992", "string", "string"],
  ["id", "1000000000000000001", "string", "string"],
  ["userIDs", `[${ID}]`, "string", "string"],
  ["steamid", ID, "string", "string"],
  ["orderNo", ID, "string", "string"],
  ["Members", `[${ID}]`, "string", "string"],
  ["stake", ID, "number", "string"],
  ["highestbid", ID, "number", "string"],
  ["unpaid", ID, "number", "string"],
  ["best_bid", ID, "number", "string"],
  ["reward_per_user", ID, "number", "string"],
  ["0xa1", ID, "number", "string"],
  ["createdAt", ID, "number", "string"],
  ["START_TIME", ID, "number", "string"],
  ["balances", `[[${ID}]]`, "number", "string"],
  ["id", RATE, "number", "string"],
  ["id", "1.234567890123456789e18", "number", "string"],
  ["id", "9007199254740991", "number", "number"],
  ["id", "1000000000000000000", "number", "number"],
  ["id", "51.507351234567899", "number", "number"],
])("%s: %s is a %s with asText ids, and a %s with all", (key, number, ...types) => {
  const typeWith = (asText) => typeof [kept({ asText }).json.parse(`{"${key}": ${number}}`)[key]].flat(3)[0];
  expect(["ids", "all", "none"].map(typeWith)).toEqual([...types, "number"]);
});

test.each(["ids", "all", "none"])("with asText %s a record goes back as it came", (asText) => {
  const { json } = kept({ asText });
  const text = `{"id":${ID},"tags":[{"a":"]"},7234567890123456789],"rate":${RATE},"name":"\\"${NEIGHBOUR}"}`;
  expect(json.stringify(json.parse(text))).toBe(text);
});

test("digits that are text under one key are text under any other, in the same response or a later one", () => {
  const { json } = kept();
  expect(json.parse(`{"value":${ID},"id":${ID},"stake":7${ID}}`)).toEqual({
    value: ID,
    id: ID,
    stake: Number(`7${ID}`),
  });
  expect(json.parse(`{"selected":${ID}}`)).toEqual({ selected: ID });
});

test("digits that the user has in quotes keep them under that key, although they came as a number there", () => {
  const { json, table } = kept();
  json.parse(`{"id":${ID},"owner":${ID}}`);
  table.setQuoted([[ID, "id"]]);
  expect(json.stringify({ id: ID, owner: ID, q: ID })).toBe(`{"id":"${ID}","owner":${ID},"q":"${ID}"}`);
});

test("digits that came as a string too, or were typed as text, are a number only under their own key", () => {
  const frame = kept({ textBoxes: ["search"] });
  const { id, user: other } = frame.json.parse(`{"id":${ID},"id_str":"${ID}","user":7${ID}}`);
  frame.enter("search", other);
  expect(frame.json.stringify({ id, to: id, user: other, q: other })).toBe(
    `{"id":${ID},"to":"${ID}","user":7${ID},"q":"7${ID}"}`,
  );
});

test("an id that the page stored as a lone string is still a number under a new key", () => {
  const { json } = kept();
  json.parse(`[${ID}]`);
  expect(json.stringify({ to: json.parse(`"${ID}"`) })).toBe(`{"to":${ID}}`);
});

test("a float is restored only under its key, and only while it has one meaning", () => {
  const { json } = kept();
  const { rate } = json.parse(`{"rate":${RATE}}`);
  expect(json.stringify({ rate, other: rate })).toBe(`{"rate":${RATE},"other":${rate}}`);
  json.parse(`[${rate}]`);
  expect(json.stringify({ rate })).toBe(`{"rate":${rate}}`);
});

test("a copy through JSON has the types of its original", () => {
  const { json } = kept();
  const state = { id: json.parse(`[${ID}]`)[0], hash: 7234567890123457000 };
  expect(json.parse(json.stringify(state))).toEqual(state);
});

test("a text that is no JSON throws the browser's own error, and its numbers do not count", () => {
  const { json } = kept();
  for (const text of [`[${ID}, x]`, `{${ID}:1}`, `[0${ID}]`]) {
    const errorOf = ({ parse }) => {
      try {
        return parse(text);
      } catch (error) {
        return error;
      }
    };
    expect(errorOf(json)).toEqual(errorOf(JSON));
    expect(errorOf(json)).toBeInstanceOf(SyntaxError);
  }
  expect(json.stringify([ID])).toBe(`["${ID}"]`);
});

test.each([
  ["(key, value, context) => value", "number"],
  ["(key, value, { source } = {}) => value", "number"],
  ["(key, value, context = {}) => value", "number"],
  ["(...all) => all[1]", "number"],
  ["function () { return arguments[1] }", "number"],
  ["((key, value) => value).bind()", "number"],
  ["(key, value) => value", "string"],
  ["function revive(k,v){return v}", "string"],
  ["({ revive(key, value) { return value } }).revive", "string"],
])("the reviver %s gets an id as a %s, since only some can reach its source", (code, type) => {
  expect(typeof kept().json.parse(`[${ID}]`, new Function(`return ${code}`)())[0]).toBe(type);
});

test("past the limit, the ids so far go back whole, and later ones are floats that are given no digits", () => {
  const frame = kept();
  const { json, table } = frame;
  const ids = Array.from({ length: 250_002 }, (_, index) => BigInt(ID) + 10_000n * BigInt(index));
  const parsed = json.parse(`[${ids}]`);
  expect([table.received.isFull, ...parsed.slice(-3).map((each) => typeof each)]).toEqual([
    true,
    "string",
    "number",
    "number",
  ]);
  expect(json.stringify([parsed[0], parsed.at(-3), Number(parsed[0])])).toBe(`[${ID},${ids.at(-3)},${FLOAT}]`);
  expect(json.parse(`[ ${ID} ]`)).toEqual([ID]);
  frame.send(`/${json.parse(`[${NEIGHBOUR}]`)[0]}`);
  expect(frame.question).toMatchObject({ float: FLOAT, offersDigits: false });
});

test("a field shows the one number that a float was received as, and a float with two meanings as it is", () => {
  const frame = kept({ asText: "none" });
  frame.json.parse(`[${ID}]`);
  expect(frame.write("a", FLOAT)).toBe(ID);
  frame.json.parse(`["${NEIGHBOUR}"]`);
  expect(frame.write("b", FLOAT)).toBe(FLOAT);
});
