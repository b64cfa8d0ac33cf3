import { expect, test } from "vitest";
import { exactSpelling, inspect } from "./tokens";

const ID = "1234567890123456789";
const FLOAT = "1234567890123456800";
const risk = (entered = ID, more = {}) => ({
  id: 0,
  entered,
  float: String(Number(entered)),
  name: "amount",
  sendExact: true,
  ...more,
});
const look = (texts, numbers = [risk()], more = {}) =>
  inspect(texts, numbers, { canMend: true, isLikelySaving: () => false, ...more });
const fates = (...args) => look(...args).findings.map(({ fate }) => fate);

test.each([
  '{"v":F}',
  "[F]",
  '"F"',
  "/users/F",
  "/users/F.json",
  "user-F",
  "id=eq.F",
  "v=F&w=1",
  "%7B%22v%22%3AF%7D",
  "%253AF",
  "a%20F",
  "a\\nF",
  "\\u0022F",
])("the float in %s is mended", (text) => {
  expect(look(["", text.replace(/F(?!\w)/, FLOAT)]).mended[1]).toBe(text.replace(/F(?!\w)/, ID));
});

test.each(["9F", "F9", "0.F", "v=.F", "F.5", "Fe5", "v=-F", "v=%2DF", "xF", "F_a", "%F", "%2F"])(
  "%s is another token",
  (text) => {
    expect(fates(["", text.replace("F", FLOAT)])).toEqual([]);
  },
);

test.each([
  [[`/a/${FLOAT}`, FLOAT], [risk()], ["inDoubt"]],
  [
    ["", FLOAT],
    [risk(), risk("1234567890123456788", { id: 1 })],
    ["inDoubt", "inDoubt"],
  ],
  [["", `${FLOAT} ${ID}`], [risk()], ["exact"]],
  [["", FLOAT], [risk(ID, { sendExact: false })], ["rounded"]],
])("%j is left as it is", (texts, numbers, expected) => {
  expect([fates(texts, numbers), look(texts, numbers).mended]).toEqual([expected, texts]);
});

test("several numbers are mended at once, and one that was entered twice is one number", () => {
  const numbers = [risk(), risk(ID, { id: 1 }), risk("1000000000000000000001", { id: 2 })];
  expect(look([`?a=1e%2B21&b=${FLOAT}`], numbers).mended).toEqual([`?a=1000000000000000000001&b=${ID}`]);
});

test.each([
  [["/list?page=1"], true, []],
  [["", '{"v":1}'], false, []],
  [["", '{"page":1}'], true, []],
  [["", '{"v":1}'], true, ["mended"]],
  [["", '{"amount":1}'], false, ["mended"]],
  [["/pay?amount=1"], false, ["mended"]],
])("a float as common as 1 in %j, just after a press: %s, is %j", (texts, isSaving, expected) => {
  expect(fates(texts, [risk("1.000000000000000001")], { isLikelySaving: () => isSaving })).toEqual(expected);
});

test.each([
  ["007", "7"],
  ["-.5", "-0.5"],
  ["00.5", "0.5"],
  ["1e+400", "1e400"],
])("%s is sent as %s", (entered, sent) => {
  expect(exactSpelling(entered)).toBe(sent);
});
