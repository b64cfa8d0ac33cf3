import { afterEach, expect, test, vi } from "vitest";
import { isShortcut } from "./keys";

afterEach(() => vi.unstubAllGlobals());

test.each([
  ["Win32", "", false],
  ["Win32", "Shift", false],
  ["Win32", "Control", true],
  ["Win32", "Alt", true],
  ["Win32", "Control Alt", true],
  ["Win32", "Control Alt AltGraph", false],
  ["Linux x86_64", "AltGraph", false],
  ["Linux x86_64", "Control AltGraph", true],
  ["MacIntel", "Meta", true],
  ["MacIntel", "Alt", false],
  ["MacIntel", "Alt AltGraph", false],
  ["MacIntel", "Control Alt AltGraph", true],
  ["MacIntel", "Meta Alt", true],
])("on %s, a key with [%s] is a shortcut: %s", (platform, modifiers, expected) => {
  vi.stubGlobal("navigator", { platform });
  const has = (name: string) => modifiers.split(" ").includes(name);
  const event = { ctrlKey: has("Control"), metaKey: has("Meta"), altKey: has("Alt"), getModifierState: has };
  expect(isShortcut(event as KeyboardEvent)).toBe(expected);
});
