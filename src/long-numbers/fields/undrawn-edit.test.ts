import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { UndrawnEdit } from "./undrawn-edit";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers().unstubAllGlobals());

/** A code editor that shows "old" and has just been edited. `reads` gets its text each time that it counts as drawn. */
function editedCodeEditor() {
  const line = { textContent: "old" };
  const reads = [];
  let onMutation;
  vi.stubGlobal(
    "MutationObserver",
    class {
      constructor(callback) {
        onMutation = callback;
      }
      observe() {}
      disconnect() {}
    },
  );
  const edit = new UndrawnEdit(() => reads.push(line.textContent));
  const editor = { matches: () => true, querySelectorAll: () => [line] };
  edit.begin(editor);
  const draw = (text) => {
    line.textContent = text;
    onMutation();
  };
  return { edit, editor, draw, reads };
}

test("a press has an edit read at once, but only after it has been drawn", () => {
  const { edit, draw, reads } = editedCodeEditor();
  edit.notePress();
  expect(reads).toEqual([]);
  draw("new");
  edit.notePress();
  expect(reads).toEqual(["new"]);
  vi.runAllTimers();
  expect(reads).toEqual(["new"]);
});

test("the drawing of one edit does not count for the next", () => {
  const { edit, editor, draw, reads } = editedCodeEditor();
  draw("first");
  edit.begin(editor);
  draw("first");
  edit.notePress();
  expect(reads).toEqual([]);
  draw("second");
  edit.notePress();
  expect(reads).toEqual(["second"]);
});

test("a change that leaves the code as it was does not end the wait for a slow editor", () => {
  const { draw, reads } = editedCodeEditor();
  draw("old");
  vi.advanceTimersByTime(200);
  draw("new");
  vi.runAllTimers();
  expect(reads).toEqual(["new"]);
});

test("an edit that draws nothing is read in the end", () => {
  const { reads } = editedCodeEditor();
  vi.runAllTimers();
  expect(reads).toEqual(["old"]);
});
