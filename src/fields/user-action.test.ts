import { expect, test, vi } from "vitest";
import { userActionOf } from "./user-action";

vi.stubGlobal("navigator", { platform: "Linux" });

test.each([
  [{ key: "5" }, "typed"],
  [{ key: "€", ctrlKey: true, altKey: true, getModifierState: () => true }, "typed"],
  [{ key: "Enter", isComposing: true }, "composed"],
  [{ key: "Unidentified" }, "composed"],
  [{ key: "Backspace", ctrlKey: true }, "erased"],
  [{ key: "x", ctrlKey: true }, "erased"],
  [{ key: "я", code: "KeyZ", ctrlKey: true }, "undone"],
  [{ key: "Z", ctrlKey: true, shiftKey: true }, "redone"],
  [{ key: "a", ctrlKey: true }, "moved"],
  [{ key: "Home", shiftKey: true }, "moved"],
  [{ key: "ArrowDown" }, "stepped"],
  [{ key: "Tab" }, "committed"],
  [{ key: "Escape" }, "cancelled"],
  [{ key: "ы", code: "KeyS", ctrlKey: true }, "pressed"],
  [{ key: "ы", code: "", ctrlKey: true }, "pressed"],
  [{ key: "End", altKey: true }, "pressed"],
  [{ key: "F9" }, "pressed"],
  [{ key: "Shift" }, undefined],
  [{}, undefined],
])("the key %j is %s", (key, action) => expect(userActionOf({ type: "keydown", ...key })).toBe(action));
