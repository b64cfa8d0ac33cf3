import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";

const FOLDER = new URL("../../_locales/", import.meta.url);
const LOCALES = readdirSync(FOLDER);

function messagesOf(locale: string): Record<string, string> {
  const file = JSON.parse(readFileSync(new URL(`${locale}/messages.json`, FOLDER), "utf8"));
  return Object.fromEntries(Object.entries<{ message: string }>(file).map(([key, { message }]) => [key, message]));
}

const ENGLISH = messagesOf("en");
const ISOLATED = /[\u2066\u2068][^\u2066-\u2069]*\u2069/g;

/** What every language may spell as English does. */
const NAMES = /EveryDigit|\b(?:Alt|Ctrl|Shift|Enter|Esc|Option|ltr)\b/g;
const SAME_WORDS: Record<string, string[]> = {
  es: ["selectorLabel"],
  fr: ["sitesHeading", "markPoint", "markApostrophe"],
  pt_BR: ["sitesHeading", "backupHeading"],
};

/** The placeholders of each line. */
const shapeOf = (message = ""): string[][] => message.split("\n").map((line) => (line.match(/\$./g) ?? []).sort());

const keysWhere = (messages: Record<string, string>, holds: (message: string, key: string) => boolean): string[] =>
  Object.keys(messages).filter((key) => holds(messages[key]!, key));

test("the languages are all there", () => {
  expect(LOCALES.toSorted()).toEqual(["ar", "de", "en", "es", "fr", "ja", "pt_BR", "ru", "zh_CN"]);
});

describe.each(LOCALES)("%s", (locale) => {
  const messages = messagesOf(locale);

  test("has English's keys, lines and placeholders", () => {
    expect(Object.keys(messages).sort()).toEqual(Object.keys(ENGLISH).sort());
    for (const key in ENGLISH) expect(shapeOf(messages[key]), key).toEqual(shapeOf(ENGLISH[key]));
    expect(keysWhere(messages, (message) => message === "" || message !== message.trim())).toEqual([]);
    // A browser takes `$1x$` for a named placeholder, and Chromium then refuses the whole extension.
    expect(keysWhere(messages, (message) => /\$[\w@]+\$/.test(message))).toEqual([]);
  });

  test("names its language and direction", () => {
    expect([messages.language, messages.direction]).toEqual([
      locale.replace("_", "-"),
      locale === "ar" ? "rtl" : "ltr",
    ]);
  });

  test("fits the stores and the badge", () => {
    expect(messages.extensionName).toBe("EveryDigit");
    expect(messages.extensionDescription!.length).toBeLessThanOrEqual(132);
    expect(messages.badgeOff!.length).toBeLessThanOrEqual(/^(?:ja|zh)/.test(locale) ? 2 : 4);
  });

  test("quotes the popup's button by its name", () => {
    expect(messages.fieldsHelp).toContain(messages.onlyThisField);
  });

  test.skipIf(locale === "en")("has nothing left in English", () => {
    const isEnglish = (message: string, key: string): boolean =>
      message.replace(/[\u2066-\u2069]/g, "") === ENGLISH[key] && /\p{L}/u.test(message.replace(NAMES, ""));
    expect(keysWhere(messages, isEnglish)).toEqual(SAME_WORDS[locale] ?? []);
  });

  test.runIf(messages.direction === "ltr")("has no bidi controls", () => {
    expect(keysWhere(messages, (message) => /\p{Bidi_Control}/u.test(message))).toEqual([]);
  });

  // The messages carry the isolates, so that no code runs for them and each placeholder gets the kind that it needs:
  // U+2066 for a number, a host or keys, and U+2068 for words in any language.
  test.runIf(messages.direction === "rtl")("isolates each placeholder, and each number with a sign or a mark", () => {
    const isBare = (message: string): boolean =>
      /\$\d|[-±#]\w|\d[.,]\d|\p{Bidi_Control}/u.test(message.replace(ISOLATED, "…"));
    expect(keysWhere(messages, isBare)).toEqual([]);
  });
});

test.each([
  ["en", "-1 234,56"],
  ["ar", "\u2066-1 234,56\u2069"],
])("in %s, a bare number is written as %j", async (locale, expected) => {
  const messages = messagesOf(locale);
  vi.resetModules();
  vi.doMock("./browser", () => ({ browser: { i18n: { getMessage: (key: string) => messages[key] } } }));
  const { leftToRight } = await import("./translate");
  expect(leftToRight("-1 234,56")).toBe(expected);
});
