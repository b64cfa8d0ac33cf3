import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compare, type Facts, isUnfinished } from "./compare";
import type { Entry } from "./entry";
import { showsValue } from "./readings";
import { spellingsOf } from "./spellings";

const ENGLISH = { decimalSeparator: ".", groupSeparator: "," };
const GERMAN = { user: { decimalSeparator: ",", groupSeparator: "." }, pageMark: "," };
const NUMERIC = { isNumeric: true };
const DECIMAL = { isNumeric: true, isAmount: true, hasDecimalKeypad: true };

type Setting = Partial<Facts & Entry>;

function judge(text: string, shown: string, setting: Setting = {}) {
  const entry = { text, isTyped: false, previous: "", before: "", after: "", ...setting };
  const plain = { isNumeric: false, isAmount: false, hasDecimalKeypad: false, mayHaveMovedOn: false };
  return compare(entry, shown, { user: ENGLISH, pageMark: ".", ...plain, ...setting });
}

describe("compare", () => {
  test.each<[string, string, string, Setting?]>([
    ["1.234,56", "1.23456", "changed"],
    ["1.234,56", "$1.23", "changed"],
    ["1.234,56", "1.235", "changed"],
    ["1.234,56", "1.234", "changed", DECIMAL],
    ["1.234,56", "1.234", "changed", { valueNow: "1.234" }],
    ["1.999,99", "2.00", "changed"],
    ["12,5", "125 kg", "changed"],
    ["12,5", "125", "changed", { previous: "125" }],
    ["12,5", "12.00", "changed"],
    ["0,5", "05", "changed"],
    ["1,25", "125%", "changed"],
    ["−3.5", "3.5", "changed"],
    ["(1,234.56)", "1,234.56", "changed"],
    ["0,5", "5", "changed"],
    ["EUR -12,50", "12.50", "changed"],
    ["CHF-12.50", "12.50", "changed", DECIMAL],
    ["1e5", "15", "changed"],
    ["１２，５", "125", "changed"],
    ["1,234", "1.234", "changed", DECIMAL],
    ["1,234", "1", "changed"],
    ["1 234", "1", "changed", DECIMAL],
    ["150.5", "100", "changed", DECIMAL],
    ["1,234.56", "", "refused", NUMERIC],
    ["1,234.56", "0.00", "refused", NUMERIC],
    ["1,234.56", "50", "refused", { ...NUMERIC, previous: "50" }],
    ["9007199254740993", "9,007,199,254,740,992", "rounded"],
    ["1234567890123456789012345", "1.2345678901234568e+24", "rounded"],
  ])("%s shown as %s is %s", (text, shown, kind, setting) => {
    expect(judge(text, shown, setting)?.kind).toBe(kind);
  });

  test.each<[string, string, Setting?]>([
    ["1,234.567", "1,234.57"],
    ["1.10000000000000000001", "1.10"],
    ["12,5", "12"],
    ["1.234,56", "1.234"],
    ["1.234", "1,234", DECIMAL],
    ["1,234", "1.234"],
    ["1234,00", "1.234", DECIMAL],
    ["1.234", "1.234,00", { pageMark: "," }],
    ["1.234", "1,234.00", GERMAN],
    ["1250", "12.50", DECIMAL],
    ["5000", "100", DECIMAL],
    ["12.", "1.2"],
    ["12.5%", "0.125"],
    ["0.125", "12.5%"],
    ["12.5", "-12.50"],
    ["1,500.5", "1.5K", DECIMAL],
    ["1.5", "1.55"],
    ["1.5", "01.05", NUMERIC],
    ["12.5", "12.05", DECIMAL],
    ["1.5", "15.", NUMERIC],
    ["1.5", "15.__.____", NUMERIC],
    ["12.30", "12:30", NUMERIC],
    ["555.123", "555 123", NUMERIC],
    ["55.5", "(555) ", NUMERIC],
    ["(555)", "555", NUMERIC],
    ["12345-", "12345", NUMERIC],
    ["01.02", "0102", NUMERIC],
    ["192.168.100.200", "", NUMERIC],
    ["50,500", "500"],
    ["50,500", "500", DECIMAL],
    ["10,100,101", "101"],
    ["P-10234", "10234"],
    ["P-10234", "", NUMERIC],
    ["K - 1.2", "1.2"],
    ["ALL–12", "12"],
    ["INV-1234", "1234"],
    ["#-1234", "1234"],
    ["1,234", ""],
    ["1,234", "", { ...DECIMAL, mayHaveMovedOn: true }],
    ["12.5", "1", { previous: "1", mayHaveMovedOn: true }],
    ["1,00", "1,000.00", { previous: "0", after: "0" }],
  ])("%s shown as %s is no evidence", (text, shown, setting) => {
    expect(judge(text, shown, setting)).toBeUndefined();
  });

  test("asks where the user's group mark became a decimal one", () => {
    expect(judge("1.234", "1.23", GERMAN)?.meanings).toEqual(["1234", "1.234"]);
  });

  test("never blames a field that shows the number as Intl does, in any language and to any places", () => {
    const locale = fc.constantFrom("en", "de", "fr", "de-CH", "en-IN", "pt-BR", "sv", "ar-EG");
    const style = fc.constantFrom<Intl.NumberFormatOptions>({}, { style: "currency", currency: "EUR" });
    const cents = fc.integer({ min: -1e11, max: 1e11 });
    const places = fc.integer({ min: 0, max: 4 });
    fc.assert(
      fc.property(cents, locale, locale, style, places, (count, from, to, options, digits) => {
        const text = (count / 100).toLocaleString(from, { minimumFractionDigits: 2 });
        const fixed = { ...options, minimumFractionDigits: digits, maximumFractionDigits: digits };
        const pageMark = (1.5).toLocaleString(to).includes(",") ? "," : ".";
        expect(judge(text, (count / 100).toLocaleString(to, fixed), { ...DECIMAL, pageMark })).toBeUndefined();
      }),
      { numRuns: 2000, seed: 1 },
    );
  });
});

test.each([
  ["1,2", true],
  ["1,23", true],
  ["1.234", true],
  ["1,234,56", true],
  ["1234.5", true],
  ["1.234,56", false],
  ["1234,56", false],
  ["-35", false],
])("more keys may change the meaning of %s: %s", (text, expected) => {
  expect(isUnfinished({ text, isTyped: true, previous: "", before: "", after: "" })).toBe(expected);
});

test.each([
  ["12,5", "125", ["12.5", "12,5"]],
  ["1,234.56", "1,23", ["1234,56", "1234.56"]],
  ["12.5", "1.25", ["12.5", "12,5", "12.50"]],
  ["1.234", "1.234,00", ["1,2340", "1.2340"]],
  ["1,234", "1.23", ["1234", "1234.00"]],
])("after %s became %s, the offer tries %j", (text, shown, expected) => {
  const finding = judge(text, shown)!;
  expect(spellingsOf(finding.meanings[0]!, finding, ".")).toEqual(expected);
});

test.each([
  ["1.234,50 €", "1234.5", true],
  ["1.23", "1.234", true],
  ["12", "12.5", false],
  ["", "12.5", false],
])("%s read back for %s is right: %s", (shown, value, expected) => {
  expect(showsValue(shown, value)).toBe(expected);
});
