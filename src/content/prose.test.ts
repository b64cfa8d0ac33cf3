import { expect, test, vi } from "vitest";
import { isProse } from "./prose";

vi.mock("../platform/dom", () => ({ isNumberField: (target) => target === "number" }));

/** The keys that are not skipped. */
function seen(keys, target = "text") {
  isProse({ type: "focus" }, target);
  return [...keys].filter((key) => !isProse({ type: "keydown", key }, target)).join("");
}

test.each([
  ["see you at 9.30", "see you9.30"],
  ["EUR 12,50 net", "EUR 12,50 net"],
  [[..."please", "Backspace", ..."1,5"], "pleaseBackspace1,5"],
])("of %j in a text field, %j is handled", (keys, expected) => expect(seen(keys)).toBe(expected));

test("every key in a number field is handled", () => expect(seen("2 millions", "number")).toBe("2 millions"));
