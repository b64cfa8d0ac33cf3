import fc from "fast-check";
import { expect, test } from "vitest";
import { constraintsFor } from "../../engine/constraints";
import { runs, timeout } from "../../engine/contracts/runs";
import { ANY_NUMBER } from "../../engine/options";
import { ACTIONS, play, TERMS } from "../edit/contracts/player";
import { next } from "../edit/next";
import { digitBefore } from "./edit-digit";

/** Steps a text whose caret is at `|` once for each direction. Gives the text with its caret, and the page's value. */
function step(marked, directions, limits = {}, before = []) {
  const rule = { ...TERMS.rule, format: marked.includes("0x") ? "hex" : "standard" };
  const terms = { rule, constraints: constraintsFor({ step: "any", ...limits }, ANY_NUMBER) };
  let caret = marked.indexOf("|");
  let [edit] = play(before.length ? before : [ACTIONS.typed(marked.replace("|", ""))], terms);
  for (const count of directions) {
    const chosen = digitBefore(caret, edit, terms);
    if (!chosen) continue;
    const [after, effect] = next(edit, { name: "digitStepped", ...chosen, count }, terms);
    edit = after;
    if (effect) caret = edit.text.length - effect.caretFromEnd;
  }
  return [`${edit.text.slice(0, caret)}|${edit.text.slice(caret)}`, edit.value];
}

test.each([
  ["1234.5|6", [1], {}, "1234.6|6", "1234.66"],
  ["0xF|F", [1], {}, "0x10|F", "271"],
  ["0x01|0a", [-1, 1, 1], {}, "0x02|0a", "522"],
  ["0x0|", [-1], {}, "-0x1|", "-1"],
  ["0xFF|", [1], { max: "255" }, "0xFF|", "255"],
  ["0x|FF", [1], {}, "0x|FF", "255"],
  ["9|9", [1], {}, "10|9", "109"],
  ["12.|5", [1], {}, "13|.5", "13.5"],
  ["1|05", [-1], {}, "0|05", "5"],
  ["1|05", [-1, 1], {}, "1|05", "105"],
  ["0.1|0", [-1, -1], {}, "-0.1|0", "-0.10"],
  ["1,2|34.50", [1], {}, "1,3|34.50", "1334.50"],
  ["6.02|e23", [1], {}, "6.03|e23", "6.03e23"],
  ["6.02e+2|3", [1], {}, "6.02e+3|3", "6.02e+33"],
  ["1e-1|", [1, 1], {}, "1e1|", "10"],
  ["-1e-6|", [1], {}, "-1e-5|", "-1e-5"],
  ["9|50", [1], { max: "1000" }, "10|00", "1000"],
  ["10|00", [1], { max: "1000" }, "10|00", "1000"],
  ["1.00|", [1], { step: "0.25" }, "1.25|", "1.25"],
  ["1e10000|", [1], {}, "1e10000|", "1e10000"],
  ["|12", [1], {}, "|12", "12"],
  ["1|2+3", [1], {}, "1|2+3", "7"],
  ["1|x", [1], {}, "1|x", "7"],
])("%s stepped by %j within %j is %s", (marked, directions, limits, ...expected) => {
  expect(step(marked, directions, limits)).toEqual(expected);
});

test("a notation that was only cycled to stays on show, and the page's stays too", () => {
  const cycled = [ACTIONS.wrote("0.0015"), { name: "notationCycled" }];
  expect(step("1.5|e-3", [1], {}, cycled)).toEqual(["1.6|e-3", "0.0016"]);
});

test("any digit of a whole number moves by its place value, step after step", { timeout }, () => {
  const directions = fc.array(fc.constantFrom(1, -1), { minLength: 1, maxLength: 12 });
  fc.assert(
    fc.property(fc.bigInt(-(10n ** 40n), 10n ** 40n), fc.nat(), directions, (number, pick, steps) => {
      const text = String(number);
      const place = pick % text.replace("-", "").length;
      const marked = `${text.slice(0, text.length - place)}|${text.slice(text.length - place)}`;
      const moved = BigInt(steps.reduce((sum, each) => sum + each)) * 10n ** BigInt(place);
      expect(step(marked, steps)[1]).toBe(String(number + moved));
    }),
    runs,
  );
});
