import { expect, test, vi } from "vitest";
import { Prose } from "./prose";

vi.mock("../fields/kind", () => ({ isNumberField: (target) => target === "number" }));

/** The keys that are not skipped. */
function seen(keys, target = "text") {
  const prose = new Prose();
  return [...keys].filter((key) => !prose.continuesWith({ type: "keydown", key }, target)).join("");
}

test.each([
  ["see you at 9.30", "see you"],
  ["see you 1234567890", "see you890"],
  ["EUR 12,50 net", "EUR 12,50 net"],
  [[..."please", "Backspace", ..."1,5"], "pleaseBackspace1,5"],
])("of %j in a text field, %j is handled", (keys, expected) => expect(seen(keys)).toBe(expected));

test("every key in a number field is handled", () => expect(seen("2 millions", "number")).toBe("2 millions"));
