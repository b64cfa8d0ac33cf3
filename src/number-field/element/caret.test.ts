import { expect, test } from "vitest";
import { caretAfterReformat } from "./caret";

test.each([
  ["1,234,|567", "1234|567"],
  ["1,234|,567", "1234|567"],
  ["|-1,234", "|-1234"],
  ["-|1,234", "-|1234"],
  ["1,234.|50", "1234.|50"],
  ["1,234|.50", "1234|.50"],
  ["1.2|3e-4", "0.00012|3"],
  ["1.23e|8", "123000000|"],
])("the caret of %s goes to %s", (from, to) => {
  expect(caretAfterReformat(from.replace("|", ""), to.replace("|", ""), from.indexOf("|"), ".")).toBe(to.indexOf("|"));
});
