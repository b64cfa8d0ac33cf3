import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "vitest";
import { readDraft } from "../assess";
import { keepsWord, refusesKey } from "../typing";
import { natural } from "./generators";
import { runs, timeout } from "./runs";

const LEADS =
  `Rp |IDR |Gs. |Verlust |Rs|Rs.|Rs. |रु.|kr. |zł |EUR |CHF |USD|SEK |R$ |US$|S/.|B/.|Bs.S |$|€ |-|-Rs.|(|+|=|DR |Dr.|cr |S |H |debit |EUR DR |minus |K€ |M$|TEUR `.split(
    "|",
  );
const TAILS = [
  "k",
  " million",
  "万",
  " DR",
  " EUR",
  " zł",
  " kg",
  "O0",
  "e3",
  "E-2",
  "-",
  ")",
  ",",
  ".",
  "%",
  "+EUR 5",
];
const sometimes = (texts: string[]): fc.Arbitrary<string> => fc.oneof(fc.constant(""), fc.constantFrom(...texts));

const digits = fc
  .tuple(natural(9), fc.constantFrom("", ",", ".", " "), sometimes([".5", ",50", ".125", ",125"]))
  .map(([whole, group, fraction]) => String(whole).replace(/\B(?=(?:\d{3})+$)/g, group) + fraction);
const user = fc.constantFrom(
  { decimalSeparator: ".", groupSeparator: "," },
  { decimalSeparator: ",", groupSeparator: "." },
  { decimalSeparator: ",", groupSeparator: ".", isMarkInDoubt: true },
);

function typed(keys: string): string {
  let text = "";
  let word = "";
  for (const key of keys) {
    const isRefused = refusesKey(text, key, word !== "");
    if (!isRefused) text += word && keepsWord(text, word, key) ? word + key : key;
    word = isRefused ? word + key : "";
  }
  return text;
}

test("typing a number key by key gives what pasting it gives, or an error", { timeout }, () => {
  const lead = fc
    .tuple(fc.noBias(fc.constantFrom("", ...LEADS)), fc.constantFrom("", "", "", " "))
    .map((parts) => parts.join(""));
  const property = fc.property(lead, digits, sometimes(TAILS), user, (lead, digits, tail, user) => {
    const text = lead + digits + tail;
    const { value } = readDraft(typed(text), user).reading;
    if (value !== undefined) assert.equal(value, readDraft(text, user).reading.value, text);
  });
  fc.assert(property, runs);
});
