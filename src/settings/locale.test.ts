import { expect, test } from "vitest";
import { styleForField } from "./locale";
import { resolveRule } from "./resolve";

test.each([
  [["de"], "de-AT", ",", undefined],
  [["de"], "en-US", ",", true],
  [["en", "de"], "de", ".", true],
  [["en_US", "zz", "de"], "de", ",", undefined],
  [["de"], "en-US@posix", ",", undefined],
  [[], "en-US@posix", ".", undefined],
])("a field in %j for a user of %s has the mark %s, in doubt: %s", (locales, language, mark, isInDoubt) => {
  const { decimalSeparator, isMarkInDoubt } = styleForField(locales, language);
  expect([decimalSeparator, isMarkInDoubt]).toEqual([mark, isInDoubt]);
});

test("where the decimal marks agree, the grouping follows the user's language", () => {
  expect(styleForField(["en"], "en-IN").grouping).toBe("indian");
});

test("a rule that sets the decimal mark leaves nothing ambiguous", () => {
  const style = styleForField(["de"], "en");
  expect([{}, { decimalSeparator: "," }].map((rule) => resolveRule([rule], style).isMarkInDoubt)).toEqual([
    true,
    false,
  ]);
});
