import { expect, test, vi } from "vitest";
import { factsAbout, notationsOf } from "./facts";

vi.mock("../../platform/translate", () => ({ translate: (...parts) => parts.join(" ") }));

const style = { decimalSeparator: ",", groupSeparator: ".", grouping: "three" };

test.each([
  ["-1234", ["-1234", "-1.234", "-1,234e3", "-1,234e3", "-0x4D2", "-0b10011010010"]],
  ["1.25e-4", ["0,000125", "0,000125", "1,25e-4", "125e-6"]],
])("%s in each notation", (value, texts) => {
  expect(notationsOf({ value, style }).map(([, text]) => text)).toEqual(texts);
});

test.each([
  [{ value: "1200" }, ["numberSignificant 2", "numberFloatKeeps"]],
  [{ value: "0.050", min: "0", max: "1" }, ["numberSignificant 2", "numberWithinMin 0,05 0", "numberFloatKeeps"]],
  [{ value: "12", min: "0", max: "10" }, ["numberSignificant 2", "numberPastMax 2 10", "numberFloatKeeps"]],
  [{ value: "1e400", max: "1e400" }, ["numberSignificant 1", "numberAtMax", "numberFloatOverflows"]],
  [{ value: "9007199254740993" }, ["numberSignificant 16", "numberFloatRounds 9.007.199.254.740.992"]],
])("the facts about %j", (number, facts) => expect(factsAbout({ ...number, style })).toEqual(facts));
