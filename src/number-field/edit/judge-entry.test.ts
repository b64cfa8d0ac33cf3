import { expect, test } from "vitest";
import { ACTIONS, play, TERMS } from "./contracts/player";
import { judgeEntry } from "./judge-entry";
import { next } from "./next";
import { isPending } from "./state";

const { typed, wrote } = ACTIONS;
const verdictOn = (edit) => {
  const changed = judgeEntry(edit, TERMS);
  return changed && `${changed.held} for ${changed.meanings[0]}`;
};

/** Types into an empty field whose page cancels some keys, and corrects the value at each `input`. */
function typeInto(keys, { cancels = /^$/, corrects = (value) => value }) {
  let [edit] = play([wrote("")]);
  const apply = (action) => ([edit] = next(edit, action, TERMS));
  for (const key of keys) {
    if (cancels.test(key)) apply({ name: "keyCancelled", before: edit.text, inserted: key, after: "" });
    else {
      apply(key === "<" ? typed(edit.text.slice(0, -1), { kind: "deleteContentBackward" }) : typed(edit.text + key));
      const value = String(corrects(edit.value));
      if (!isPending(edit) && value !== edit.value) apply(wrote(value, { duringInput: true, caret: edit.text.length }));
    }
  }
  apply({ name: "committed" });
  return verdictOn(edit);
}

const OPERATORS = { cancels: /[e+-]/ };
const DIGITS = { cancels: /\D/ };
const within = (min, max = Infinity) => ({ corrects: (value) => value && Math.min(max, Math.max(min, value)) });

test.each([
  ["1800+250", OPERATORS, "1800250 for 2050"],
  ["100-15", OPERATORS, "10015 for 85"],
  ["-5", OPERATORS, "5 for -5"],
  ["4e6", OPERATORS, "46 for 4e6"],
  ["12,50", DIGITS, "1250 for 12.50"],
  ["12.5", DIGITS, "125 for 12.5"],
  ["3/4", DIGITS, "34 for 0.75"],
  ["1.5k", { cancels: /k/ }, "1.5 for 1500"],
  ["1200", within(4), "4200 for 1200"],
  ["55", within(10, 100), "100 for 55"],
  ["0.5", { corrects: (value) => Number(value) || 1 }, "1.5 for 0.5"],
  ["12.55", { corrects: parseInt }, "125 for 12.55"],
  ["12.5", { corrects: (value) => value.replace(".", "") }, "125 for 12.5"],
  ["-5", { corrects: (value) => value && Math.abs(value) }, "5 for -5"],
])("%s, which a filter changes, is told", (keys, page, expected) => expect(typeInto(keys, page)).toBe(expected));

test.each([
  ["a group mark", "1,250", DIGITS],
  ["a unit", "12 kg", DIGITS],
  ["metres", "12m", DIGITS],
  ["a slip", "12w3", DIGITS],
  ["a scanned reference", "AB-123", DIGITS],
  ["a sort code", "12-34-56", DIGITS],
  ["a long reference", "1234-5678", DIGITS],
  ["an expiry date", "12/27", DIGITS],
  ["a minus that led nowhere", "100-", OPERATORS],
  ["keys past a length", "12345", { cancels: /[45]/ }],
  ["digits past a length", "12345", { corrects: (value) => value.slice(0, 3) }],
  ["a number above the limit", "5000", within(0, 100)],
  ["a number below the limit", "2", within(4)],
  ["a negative below the limit", "-50", within(0)],
  ["a fraction in a field for whole numbers", "12.5", { corrects: parseInt }],
  ["places that are rounded away", "1.2345", { corrects: (value) => +Number(value).toFixed(2) }],
  ["cents from the right", "1250", { corrects: (value) => (value.replace(".", "") / 100).toFixed(2) }],
  [
    "a field that takes each code and empties itself",
    "123456",
    { corrects: (value) => (value.length === 4 ? "" : value) },
  ],
  ["a number that the user has gone on to mend", "1200<", within(4)],
])("%s is not", (_, keys, page) => expect(typeInto(keys, page)).toBeUndefined());

test.each([
  ["1,234.56", "123456", "123456 for 1234.56"],
  ["1,234.56", "1", "1 for 1234.56"],
  ["12+8", "128", "128 for 20"],
  ["1,234.56", "1234.56", undefined],
  ["5000", "100", undefined],
  ["123456", "1", undefined],
  ["12.5", "7", undefined],
])("a paste of %s for which the page writes %s gives %s", (inserted, written, expected) => {
  const [edit] = play([{ name: "pasteBegan", before: "", inserted, after: "" }, wrote(written, { duringPaste: true })]);
  expect(verdictOn(edit)).toBe(expected);
});
