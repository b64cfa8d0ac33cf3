import { expect, test, vi } from "vitest";
import { DigitRun } from "./digit-run";

vi.mock("../fields/kind", () => ({ isTextField: () => true }));
vi.mock("../fields/purpose", () => ({ mayBeWatched: ({ isSecret }) => !isSecret }));

/** The keys whose events are all spared. */
function spared(keys: string, field = { value: "", isSecret: false }, run = new DigitRun()): string {
  const isSpared = (key: string): boolean => {
    const events = [{ type: "keydown", key }, ...["beforeinput", "input"].map((type) => ({ type, data: key }))];
    const answers = events.map((event) => run.continuesWith(event as never, field));
    expect(new Set(answers).size).toBe(1);
    field.value += key;
    return answers[0]!;
  };
  return [...keys].filter(isSpared).join("");
}

test("each digit but the first of a run is spared, while the text is short", () => {
  expect(spared("123.456")).toBe("2356");
  expect(spared("1234567890123456")).toBe("2345678901");
});

test("no digit of a secret is", () => expect(spared("1234", { value: "", isSecret: true })).toBe(""));

test("text that comes with no key is not", () => {
  const [field, run] = [{ value: "", isSecret: false }, new DigitRun()];
  spared("12", field, run);
  expect(run.continuesWith({ type: "input", data: "9007199254740993" } as never, field)).toBe(false);
});
