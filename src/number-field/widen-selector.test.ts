import { expect, test } from "vitest";
import { widenSelector } from "./widen-selector";

test.each([
  ["a:not(:in-range)", `a:not(:is(:in-range, :where([data-everydigit-range="in-range" i]:read-write)))`],
  ["input[type=number]:focus", "input[type~=number]:focus"],
  [`[ TYPE = "number" i], :not([type='number'])`, `[type~= "number" i], :not([type~='number'])`],
  ["[data-type=number], [type=numbers], [type^=number]", "[data-type=number], [type=numbers], [type^=number]"],
  [`[title="[type=number]"] [type=number]`, `[title="[type=number]"] [type~=number]`],
  [String.raw`.\[\&\[type\=number\]\]\:p-0[type=number]`, String.raw`.\[\&\[type\=number\]\]\:p-0[type~=number]`],
])("%s widens to %s", (selector, widened) => expect(widenSelector(selector)).toBe(widened));
