import { expect, test, vi } from "vitest";
import { IdleEntries } from "./idle-entries";

vi.mock("../../fields/exclusion", () => ({ exclusionOf: () => undefined }));
vi.stubGlobal("getComputedStyle", () => ({ getPropertyValue: () => "" }));

function field(own: object = {}) {
  const input = {
    localName: "input",
    type: "text",
    className: "",
    name: "",
    id: "",
    placeholder: "",
    maxLength: -1,
    value: "",
    closest: () => null,
  };
  const getAttribute = (name: string) => Reflect.get({ ...input, ...own }, name);
  return { ...input, selectionStart: 0, selectionEnd: 0, getAttribute, ...own };
}

/** Types into the field, and gives the text that the engine is woken with. */
function type(keys: string, input = field()): string | undefined {
  const idle = new IdleEntries();
  for (const key of keys) {
    input.selectionStart = input.selectionEnd = input.value.length;
    const event = { type: "keydown", key } as unknown as Event;
    if (idle.handle(event, input)) return idle.take()?.entered?.text;
    input.value += key;
  }
  return undefined;
}

const paste = (getData: () => string, input = field()) =>
  new IdleEntries().handle({ type: "paste", clipboardData: { getData } } as unknown as Event, input);

test.each(["see you soon", "room 12.5 at 9,30", "a 1.5", "048213", "3 pigs, 2.5 wolves", "... - ,"])(
  "typing “%s” leaves the engine unloaded",
  (keys) => expect(type(keys)).toBeUndefined(),
);

test.each([
  ["12,50", "", "12,5"],
  ["-35", "", "-3"],
  ["1.5", "0,00 kr", "1.5"],
  ["1.5", "R$ ", "1.5"],
  ["12345678901234567", "", "1234567890123456"],
])("typing %s after “%s” wakes it with %s", (keys, value, text) => {
  expect(type(keys, field({ value }))).toBe(text);
});

test.each([
  ["1.234,56", true],
  ["EUR 12,50\n", true],
  ["123456", false],
  ["no digits", false],
  ["meet me at 9.30 tomorrow", false],
])("pasting “%s” wakes it: %s", (text, expected) => {
  expect(paste(() => text)).toBe(expected);
});

test.each([
  ["=", "decimal", true],
  ["12+", "decimal", true],
  ["12+", "numeric", false],
])("typing “%s” with the keypad %s wakes it for a draft: %s", (keys, inputMode, expected) => {
  expect(type(keys, field({ inputMode })) !== undefined).toBe(expected);
});

test.each([
  { type: "password" },
  { type: "tel" },
  { name: "cardNumber" },
  { id: "user_pin" },
  { labels: [{ textContent: "Security code" }] },
  { "aria-labelledby": "title", getRootNode: () => ({ getElementById: () => ({ textContent: "Your PIN" }) }) },
  { autocomplete: "bday" },
  { name: "amountPassword" },
])("nothing is read of %j", (own) => {
  const read = vi.fn(() => "12,5");
  expect(paste(read, Object.defineProperty(field(own), "value", { get: read }))).toBe(false);
  expect(read).not.toHaveBeenCalled();
});

test.each([{ type: "tel", name: "amount" }, { name: "card_limit" }])("%j is for amounts", (own) => {
  expect(paste(() => "12,5", field(own))).toBe(true);
});

test.each([
  ["250", { inputMode: "decimal" }, true],
  ["250 kr", {}, true],
  ["250", {}, false],
  ["5 kids", {}, false],
  ["3", { inputMode: "decimal" }, false],
])("typing “%s” in %j wakes it no sooner than the commit, and then: %s", (keys, own, expected) => {
  const [idle, input] = [new IdleEntries(), field(own)];
  for (const key of keys) {
    input.selectionStart = input.selectionEnd = input.value.length;
    expect(idle.handle({ type: "keydown", key } as unknown as Event, input)).toBe(false);
    input.value += key;
  }
  idle.handle({ type: "pointerdown" } as Event, field());
  expect(idle.handle({ type: "change" } as Event, input)).toBe(expected);
});
