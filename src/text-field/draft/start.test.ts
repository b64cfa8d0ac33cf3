import { expect, test } from "vitest";
import { ANY_MARKS } from "../../engine/options";
import { readShown } from "../../fields/misreading/readings";
import { draftAround, isFormula, type Start } from "./start";

/** A bar is the caret, and brackets are the selection. */
function draft(text: string, key: string, { typed, ...more }: Partial<Start> & { typed?: string } = {}) {
  const [parts, shown] = [text.split(/[|[\]]/), text.replace(/[|[\]]/g, "")];
  const entered = typed ? { text: typed, isTyped: true, original: "", previous: "", before: "", after: "" } : undefined;
  const start = { key, before: parts[0], after: parts.at(-1), shown, value: readShown(shown).values[0] ?? "", entered };
  return draftAround({ ...start, mark: ".", style: ANY_MARKS, mayTakeWords: false, ...more })?.join(key);
}

test.each([
  ["$1,234.50|", "+", {}, "1234.5+"],
  ["12|,00 €", "*", { mark: "," }, "12*"],
  ["1.234,56 €|", "×", { mark: "," }, "1234,56×"],
  ["1,234|", "+", { mark: ",", value: "1.234" }, "1,2340+"],
  ["-$7.00|", "+", {}, "-7+"],
  ["12|8", "+", {}, "12+8"],
  ["120.0|0", "+", {}, "120+"],
  ["100.|00", "+", {}, "100+"],
  ["10|", "*", { typed: "10%" }, "10%*"],
  ["0.5|0", "+", { entered: { text: "5", before: "0.", after: "0", original: "0.00" } }, "0.5+"],
  ["[7]", "=", {}, "="],
  ["$|0.00", "=", {}, "="],
  ["|120", "=", {}, "=120"],
  ["=12|", "+", {}, "=12+"],
  ["1,204|", "+", { typed: "120/4" }, "120/4+"],
  ["125|", "*", { typed: "12,5" }, "12,5*"],
  ["12|", "+", { typed: "(12" }, "(12+"],
  ["100|", "*", { typed: "1800" }, "1800*"],
  ["18446744073709552000|", "+", { typed: "18446744073709551614" }, "18446744073709551614+"],
  ["12.50|", "+", { typed: "1250" }, "12.5+"],
])("%s and %s, with %j, is the draft %s", (text, key, more, expected) => {
  expect(draft(text, key, more)).toBe(expected);
});

test.each([
  ["|", "+", {}],
  ["[7]", "+", {}],
  ["$|7", "*", {}],
  ["12|", "=", {}],
  [">|", "=", {}],
  ["id|", "=", {}],
  ["1e|", "+", { typed: "1e" }],
  ["=A1|", "+", {}],
  ["5 kg|", "+", { typed: "5 kg", value: "" }],
  ["Plan 2|", "+", { mayTakeWords: true }],
])("%s and %s, with %j, is the widget's", (text, key, more) => {
  expect(draft(text, key, more)).toBeUndefined();
});

test.each(["=B", "=A1", "=2*A ", "=abs(A1", "=sqrt(2)+x", "=SUM", "=1+$B", "=(rate", "=[P", "=2*{q"])(
  "%s is the page's formula",
  (text) => expect(isFormula(text)).toBe(true),
);
test.each(["=", "=1O0", "=5 kg", "=0xAB", "12+A", "=sq", "=SQRT(2)*pi", "=1 m + 20 cm"])("%s is none", (text) =>
  expect(isFormula(text)).toBe(false),
);
