import { describe, expect, test } from "vitest";
import { beginVisit, nextVisit, type VisitAction } from "./visit";

const FACTS = {
  user: { decimalSeparator: ".", groupSeparator: "," },
  pageMark: ".",
  isNumeric: false,
  isAmount: true,
  declaresDecimals: true,
  placeholder: "",
};

/** Each step is an action, or `=text` for what the page writes, `tag` for a new tag nearby, or `blur`. */
function play(how: "type" | "paste", text: string, steps: string, offered?: string) {
  const field = { text, isFocused: true, facts: FACTS, digitsNearby: 0 };
  const entered = { text, isTyped: how === "type", original: "", previous: "", before: "", after: "" };
  let [visit, delay] = beginVisit(entered, field, offered);
  for (const step of steps.split(" ")) {
    if (step.startsWith("=")) field.text = step.slice(1);
    else if (step === "tag") field.digitsNearby += 3;
    else if (visit) {
      if (step === "timeUp") {
        expect(delay, "a timer is running").toBeDefined();
        delay = undefined;
      }
      const [after, newDelay] = nextVisit(visit, step === "blur" ? "committed" : (step as VisitAction), field);
      [visit, delay] = [after, newDelay ?? delay];
      field.isFocused &&= step !== "blur";
    }
  }
  return visit ? (visit.warning?.mismatch.cause ?? "watching") : "over";
}

describe("a visit", () => {
  test.each([
    ["judges a paste while the field has the focus", "paste", "12,5", "=125 timeUp", "markDropped"],
    ["looks again for a slow page", "paste", "12,5", "timeUp =125 timeUp", "markDropped"],
    ["judges a rewrite on change", "paste", "12,5", "timeUp timeUp committed =125.00 blur timeUp", "markDropped"],
    ["judges a rewrite that comes after leaving", "type", "12,5", "blur timeUp =125 timeUp", "markDropped"],
    ["ends once a left field has settled", "type", "12.5", "blur =12.50 timeUp timeUp", "over"],
    ["lets an open group be finished", "type", "1,2", "=12 timeUp", "watching"],
    ["judges an open group on leaving", "type", "1,2", "=12 timeUp blur timeUp", "markDropped"],
    ["judges finished keys after a pause", "type", "-35", "=35 timeUp", "signLost"],
    ["withdraws a warning when the page corrects itself", "paste", "12,5", "=125 timeUp =12.5 timeUp", "over"],
    ["keeps a warning through a new format", "paste", "12,5", "=125 timeUp blur =$125.00 timeUp timeUp", "markDropped"],

    ["excuses what a control writes before the field is left", "type", "1.5", "controlUsed =15 blur", "over"],
    ["excuses what a control writes later", "type", "1.5", "controlUsed blur controlUsed =15 timeUp", "over"],
    ["judges a rewrite between the two", "type", "1.5", "controlUsed blur =15 controlUsed timeUp", "markDropped"],
    ["ends a warning when a control writes", "paste", "12,5", "=125 timeUp controlUsed =126 movedOn", "over"],

    ["finds a refused paste", "paste", "1,234.56", "= timeUp", "refused"],
    ["finds a refused paste that is left at once", "paste", "1,234.56", "= blur timeUp", "refused"],
    ["finds a number that is thrown away on leaving", "type", "1,234.56", "blur = timeUp", "refused"],
    ["takes a new tag for no refusal", "type", "1,234.56", "blur = tag timeUp timeUp", "over"],
    ["takes a late clearing for no refusal", "paste", "1,234.56", "timeUp = timeUp blur", "over"],
    [
      "takes a clearing after Enter for no refusal",
      "paste",
      "12.5",
      "committed movedOn = timeUp blur timeUp",
      "watching",
    ],

    ["keeps a warning about what was sent", "paste", "12,5", "=125 committed movedOn reset = timeUp", "markDropped"],
    ["ends another warning with a reset", "paste", "12,5", "=125 timeUp reset", "over"],
    ["ends a warning with an edit", "paste", "12,5", "=125 timeUp edited =12 timeUp", "over"],
    ["keeps a warning if the edit changed nothing", "paste", "12,5", "=125 timeUp edited timeUp", "markDropped"],
    ["judges an edited text as it was left", "paste", "12.5", "edited =12,7 blur =127 timeUp", "markDropped"],
    ["does not follow Backspace in a group", "paste", "1,234", "edited", "over"],
  ] as const)("%s", (_, how, text, steps, expected) => {
    expect(play(how, text, steps)).toBe(expected);
  });

  test("allows the user's number a cut, and an offer's none", () => {
    const steps = "blur =1.2 timeUp";
    expect([play("paste", "1.2345", steps), play("paste", "1.2345", steps, "1.2345")]).toEqual([
      "watching",
      "offerChanged",
    ]);
  });

  test("reads nothing of the field for a key", () => {
    const field = new Proxy({}, { get: () => expect.unreachable() });
    const entered = { text: "1", isTyped: true, original: "", previous: "", before: "", after: "" };
    expect(beginVisit(entered, field as never)[0]?.phase).toBe("entering");
  });
});
