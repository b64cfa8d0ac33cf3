import { expect, test, vi } from "vitest";
import { Recorder } from "./entry";

vi.mock("../../fields/widget", () => ({ saysItIsForNumber: () => false }));
vi.mock("../../fields/kind", () => ({ isTextField: () => true }));
vi.mock("../../fields/purpose", () => ({ mayBeWatched: () => true }));

const asTyped = (text: string): string => text;
const strip = (text: string): string => text.replace(/[^\d.]/g, "");
const group = (text: string): string => strip(text).replace(/\B(?=(?:\d{3})+$)/g, ",");

/** Types into a field that the page rewrites after each key. `<` is Backspace, and `^` a stepper's click. */
function record(keys: string, rewrite: (text: string) => string, namesKeys: boolean): string | undefined {
  const input = { value: "", selectionStart: 0, selectionEnd: 0 };
  const recorder = new Recorder(input as HTMLInputElement);
  const handle = (event: object): void => recorder.handle(event as Event);
  for (const key of keys) {
    const data = key === "<" ? null : key;
    if (key === "^") input.value = String(Number(input.value) + 1);
    else {
      handle({ type: "keydown", key: namesKeys ? (data ?? "Backspace") : "Unidentified" });
      handle({ type: "beforeinput", inputType: data ? "insertText" : "deleteContentBackward", data });
      input.value = rewrite(data ? input.value + data : input.value.slice(0, -1));
    }
    input.selectionStart = input.selectionEnd = input.value.length;
  }
  return recorder.entered?.text;
}

test.each([
  ["13<2,5", "12,5", strip],
  ["12.5<<,5", "12,5", strip],
  ["9<12,5", "12,5", strip],
  ["1235<4,5", "1234,5", group],
  ["12,<.5", undefined, strip],
  ["12,5<0", undefined, strip],
  ["1,234<", undefined, asTyped],
  ["1^.5", undefined, asTyped],
])("the keys %s enter %s, on a screen keyboard too", (keys, text, rewrite) => {
  expect([record(keys, rewrite, true), record(keys, rewrite, false)]).toEqual([text, text]);
});
