import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "vitest";
import { readDraft } from "../../../engine/assess";
import { runs, timeout } from "../../../engine/contracts/runs";
import { isSameNumber } from "../../../engine/exact";
import { digitBefore } from "../../digit-step/edit-digit";
import type { Action } from "../actions";
import { next } from "../next";
import { draftOf, type Edit, hasUnreadableText, isPending, isTyping } from "../state";
import { ACTIONS, play, TERMS } from "./player";

const { typed, pasted, stepped, wrote } = ACTIONS;
const facts = fc.record({ isFocused: fc.boolean(), duringInput: fc.boolean(), duringChangeOrLeave: fc.boolean() });
const PLAIN = [
  "committed",
  "committed",
  "paused",
  "saveStopped",
  "changeDue",
  "browserChanged",
  "undone",
  "redone",
  "notationCycled",
  "readAsFloat",
  "left",
  "editingBegan",
  "editingEnded",
];

/** An action, or the way to make one from the edit as it then stands. */
const move: fc.Arbitrary<(edit: Edit) => Action> = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.constantFrom(..."0123456789..,,-+*= ke:(").map((key) => (edit: Edit) => typed(edit.text + key)),
  },
  fc.constant((edit: Edit) => typed(edit.text.slice(0, -1), { kind: "deleteContentBackward" })),
  fc
    .constantFrom("", "5", "1.234,50", "9007199254740993", "=1/8", "3 of 5", "7:45", "-", "n/a")
    .map((text) => () => pasted(text)),
  fc.constantFrom(1, -1, 10).map((count) => () => stepped(count)),
  fc.tuple(fc.nat(6), fc.constantFrom(1, -1)).map(([back, count]) => (edit: Edit): Action => {
    const chosen = digitBefore(Math.max(0, edit.text.length - back), edit, TERMS);
    return chosen ? { name: "digitStepped", ...chosen, count } : { name: "entryEnded" };
  }),
  fc.constantFrom("page", "validation", "formData", "window").map((to) => (): Action => ({ name: "flushed", to })),
  { weight: 4, arbitrary: fc.constantFrom(...PLAIN).map((name) => () => ({ name }) as Action) },
  facts.map((known) => (edit: Edit) => wrote(edit.value, known)),
  facts.map((known) => (edit: Edit) => wrote(String(Number(edit.value)), known)),
  fc.tuple(fc.constantFrom("", "0", "41.5", "x"), facts).map(
    ([text, known]) =>
      () =>
        wrote(text, known),
  ),
);

/** Checks `invariant` at each step of random runs. Each run gets a checker of its own. */
function testInvariant(
  name: string,
  makeInvariant: () => (before: Edit, action: Action, after: Edit, effects: string[]) => void,
): void {
  test(name, { timeout }, () => {
    const property = fc.property(fc.array(move, { maxLength: 20, size: "max" }), (moves) => {
      const invariant = makeInvariant();
      moves.reduce((before, makeAction) => {
        // The user edits only plain text, and the notation is cycled only after a commit.
        const wanted = makeAction(before);
        const action: Action =
          wanted.name === "notationCycled" && before.phase.name !== "settled" ? { name: "committed" } : wanted;
        const [after, ...effects] = next(Object.freeze(before), action, TERMS);
        invariant(
          before,
          action,
          after,
          effects.map((effect) => effect.name),
        );
        return after;
      }, play([])[0]);
    });
    fc.assert(property, runs);
  });
}

const meaningOf = (text: string): string => readDraft(text, TERMS.rule).reading.value ?? "";
const isSame = (a: string, b: string): boolean => a === b || isSameNumber(a, b);

testInvariant("after a commit or a flush, the page reads what the text means", () => (before, action, after) => {
  if (action.name !== "committed" && !(action.name === "flushed" && action.to !== "window")) return;
  if (hasUnreadableText(after)) return assert.equal(after.value, isPending(before) ? before.valueBefore : before.value);
  assert.ok(!isPending(after) || (action.name === "flushed" && action.to !== "page"));
  assert.ok(isSame(after.value, meaningOf(before.text)), `${before.text} gave ${after.value}`);
  assert.ok(isSame(after.value, meaningOf(after.text)), `${after.text} shows ${after.value}`);
});

testInvariant(
  "the page reads a number that was on screen or its own, and a blank only where the field was empty",
  () => {
    const known = ["7"];
    return (_, action, after) => {
      const { reading, isStart } = readDraft(after.text, TERMS.rule);
      // The start of a number reads as empty, as it does natively.
      if (reading.value !== undefined || (isStart && action.name !== "pasted" && !hasUnreadableText(after))) {
        known.push(reading.value ?? "");
      }
      if (action.name === "pageWrote") known.push(action.text.replace("x", ""));
      assert.ok(
        known.some((each) => isSame(each, after.value)),
        `${after.text} reads as ${after.value}`,
      );
    };
  },
);

testInvariant("unreadable text that is committed leaves the page its last committed value", () => {
  let committed: string | undefined = "7";
  return (before, action, after) => {
    // After a write of the page's, it depends on what that answered.
    if (action.name === "pageWrote") committed = undefined;
    // A text in place of a whole number begins a new edit.
    const isReplaced = action.name === "pasted" || (action.name === "typed" && action.text === action.inserted);
    if (isReplaced && before.value !== "" && draftOf(before)?.reading.value === before.value) committed = before.value;
    if (!/^(?:committed|pasted|saveStopped|stepped|digitStepped|undone|redone|flushed)$/.test(action.name)) return;
    if (hasUnreadableText(after) && /^(?:committed|pasted|saveStopped|flushed)$/.test(action.name)) {
      if (action.name !== "pasted" || !isPending(after)) assert.equal(after.value, committed ?? after.value);
    } else if (
      action.name === "flushed"
        ? !isPending(after) && !draftOf(after)?.isStart
        : !isTyping(after) && after.phase !== before.phase
    ) {
      committed = after.value;
    }
  };
});

testInvariant("a change is due exactly when the user has changed the value", () => {
  /** What the page would hold if the user had done nothing since the last `change`. */
  let baseline = "7";
  return (before, action, after, effects) => {
    if (action.name === "changeDue") assert.equal(effects.includes("fireChange"), before.value !== baseline);
    else assert.ok(!effects.includes("fireChange"));
    const isPagesAlone = action.name === "pageWrote" && before.value === baseline;
    // The user's text that comes back after a page's late write is the user's change again.
    const isRestored = before.phase.name === "page" && after.phase.name === "typing" && action.name === "pageWrote";
    if (action.name === "changeDue" || action.name === "browserChanged" || (isPagesAlone && !isRestored)) {
      baseline = after.value;
    }
  };
});

testInvariant(
  "no action loses what the user entered, unless the page wrote another number",
  () => (before, action, after) => {
    if (!draftOf(before) || /^(?:typed|pasted|stepped|digitStepped|undone|redone)$/.test(action.name)) return;
    // Outside an edit under way, a write is the page's new value even where it is the old one.
    const isOwnWrite =
      action.name === "pageWrote" &&
      !(isSameNumber(action.text.replace(/^\D+$/, ""), before.value) && (action.facts.isFocused || !isPending(before)));
    if (isOwnWrite) return;
    const meant = meaningOf(before.text);
    assert.ok(
      meant === ""
        ? after.text === before.text || before.text.trim() === ""
        : isSameNumber(meaningOf(after.text), meant),
      `${before.text} became ${after.text}`,
    );
  },
);

testInvariant("an undo and a redo cancel out", () => (_, action, after) => {
  if (after.history.past.length === 0) return;
  const [back] = next(next(after, { name: "undone" }, TERMS)[0], { name: "redone" }, TERMS);
  assert.deepEqual([back.value, back.phase], [after.value, after.phase], action.name);
});
