import { constraintsFor } from "../../engine/constraints";
import { ANY_NUMBER } from "../../engine/options";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { EnteredText } from "./entered-text";
import type { Facts } from "./facts";
import { judge as judgeEntry, judgeOffer } from "./judge";

const ENGLISH = { decimalSeparator: ".", groupSeparator: "," };
const GERMAN = { user: { decimalSeparator: ",", groupSeparator: "." }, pageMark: "," };
const NUMERIC = { isNumeric: true };
const DECIMAL = { isNumeric: true, isAmount: true, declaresDecimals: true };
const WIDGET = { isNumeric: true, isAmount: true, widget: constraintsFor({ step: "any" }, ANY_NUMBER) };
const inUnit = (unit: string) => ({ ...WIDGET, user: { ...ENGLISH, fieldUnit: () => unit } });

type Setting = Partial<Facts & EnteredText & { mayBeRefusal: boolean }>;

function judge(text: string, shown: string, setting: Setting = {}) {
  const entry = {
    text,
    isTyped: false,
    original: setting.previous ?? "",
    previous: "",
    before: "",
    after: "",
    ...setting,
  };
  const plain = { isNumeric: false, isAmount: false, declaresDecimals: false, placeholder: "" };
  return judgeEntry(entry, shown, { user: ENGLISH, pageMark: ".", ...plain, ...setting }, setting.mayBeRefusal ?? true);
}

describe("judge", () => {
  test.each<[string, string, string, Setting?]>([
    ["1.234,56", "1.23456", "markSwapped"],
    ["1.234,56", "$1.23", "markSwapped"],
    ["1.234,56", "1.235", "markSwapped"],
    ["1.234,56", "1.234", "markSwapped"],
    ["1.234,56", "1.23,456", "markSwapped"],
    ["1.234,56", "1,234", "markSwapped", { valueNow: "1.234" }],
    ["1.999,99", "2.00", "markSwapped"],
    ["1,234", "1.234", "markSwapped", DECIMAL],
    ["12,5", "125 kg", "markDropped"],
    ["12,5", "125", "markDropped", { previous: "125" }],
    ["12,5", "100", "markDropped", { max: "100" }],
    ["12,5", "-125.00", "markDropped"],
    ["10.00", "1000", "markDropped"],
    ["0,5", "05", "markDropped"],
    ["0.5", "05", "markDropped"],
    ["0,5", "5", "markDropped"],
    ["1,25", "125%", "markDropped"],
    ["1e5", "15", "markDropped"],
    ["１２，５", "125", "markDropped"],
    ["12,5", "12.00", "fractionCut"],
    ["12,5", "12", "fractionCut", DECIMAL],
    ["0,5", "0", "fractionCut", DECIMAL],
    ["12.7", "12", "fractionCut", DECIMAL],
    ["12,5", "12", "fractionCut", { original: "3.75" }],
    ["12,5", "12", "fractionCut", { placeholder: "0.00" }],
    ["−3.5", "3.5", "signLost"],
    ["-5", "5", "signLost"],
    ["(1,234.56)", "1,234.56", "signLost"],
    ["(500)", "500.00", "signLost"],
    ["(500)", "500 €", "signLost"],
    ["(500)", "", "refused", { ...NUMERIC, declaresDecimals: true }],
    ["EUR -12,50", "12.50", "signLost"],
    ["CHF-12.50", "12.50", "signLost", DECIMAL],
    ["1,234", "1", "markSwapped"],
    ["1,234.56", "1.00", "cutAtGroup"],
    ["1 234", "1", "cutAtGroup", DECIMAL],
    ["12.5", "1.25", "filledFromRight"],
    ["68.25", "68,52", "digitsReordered"],
    ["(840.10)", ".840,10", "signLost"],
    ["1,234.56", "", "refused", NUMERIC],
    ["1,234.56", "0.00", "refused", NUMERIC],
    ["1,234.56", "50", "refused", { previous: "50" }],
    ["4e6", "46", "markDropped", DECIMAL],
    ["100.00", "10.000", "markDropped", DECIMAL],
    ["100.00", "10.000", "markDropped"],
    ["100.00", "10.000 €", "markDropped"],
    ["100.00", "10.000,00", "markDropped", DECIMAL],
    ["100.00", "10000", "markDropped", DECIMAL],
    ["1.5k", "1.5", "magnitudeDropped"],
    ["1.5k", "15", "markDropped"],
    ["2M", "2.00", "markDropped", DECIMAL],
    ["$1.2m", "$1.20", "magnitudeDropped"],
    ["1.5 million", "1.5", "magnitudeDropped"],
    ["250 kr", "250000", "scaled", DECIMAL],
    ["5 kr", "5,000.00", "scaled", DECIMAL],
    ["12.5", "12500", "scaled", DECIMAL],
    ["37", "3700", "scaled", DECIMAL],
    ["8.05", "8.5", "digitLost", DECIMAL],
    ["20.07", "20.70", "digitsReordered", DECIMAL],
    ["5,310.08", "531.08", "digitLost"],
    ["1005", "105", "digitLost", DECIMAL],
    ["9007199254740993", "9,007,199,254,740,992", "float"],
    ["12345678901234567", "9007199254740991,00", "float"],
    ["888888888888888888", "888,888,888,888,889,000", "float"],
    ["1234567890123456789012345", "1.2345678901234568e+24", "float"],
    ["12345678901234567890123", "1.234567890123457e+213", "float"],
    ["12345678901234567890123", "1.2345678901234568", "float"],
    ["12345678901234567890123", "$12,345,678,901,234,570,000,000.00", "float"],
    ["12345678901234567890123", "123,456,789,012,345", "float", WIDGET],
    ["123456789012345678901234", "Infinity", "refused"],
    ["12,5", "12", "fractionCut", WIDGET],
    ["0.0004", "0", "roundedToZero", WIDGET],
    ["0.0004", "$0.00", "roundedToZero", WIDGET],
    ["250 kr", "250,000", "scaled", WIDGET],
    ["250 kr", "250.000", "scaled", WIDGET],
    ["250 kg", "250,000", "joinedOrCut", WIDGET],
    ["7:30", "730", "joinedOrCut", WIDGET],
    ["10\t20", "10 20", "joinedOrCut", WIDGET],
  ])("%s shown as %s is %s", (text, shown, kind, setting) => {
    expect(judge(text, shown, setting)?.cause).toBe(kind);
  });

  test.each<[string, string, Setting?]>([
    ["1,234.567", "1,234.57"],
    ["1.10000000000000000001", "1.10"],
    ["12,5", "12"],
    ["1.234,56", "1.234", GERMAN],
    ["150.5", "100", DECIMAL],
    ["150.5", "150", { ...DECIMAL, max: "150" }],
    ["1.5", "1.00"],
    ["1.5", "1", DECIMAL],
    ["1.5", "1.00", { ...DECIMAL, previous: "1.00" }],
    ["12.5", "12.00"],
    ["12.3", "12", DECIMAL],
    ["0.12", "0.10"],
    ["0.1", "1"],
    ["-1", "1"],
    ["-2.5", "0", DECIMAL],
    ["1.234", "1,234", DECIMAL],
    ["1,234", "1.234"],
    ["1234,00", "1.234", DECIMAL],
    ["1.234", "1.234,00", { pageMark: "," }],
    ["1.234", "1,234.00", GERMAN],
    ["1250", "12.50", DECIMAL],
    ["1250", "12.5", DECIMAL],
    ["1250", "1.250", DECIMAL],
    ["1000", "100", DECIMAL],
    ["1,000", "100", DECIMAL],
    ["120", "12", DECIMAL],
    ["150", "10", DECIMAL],
    ["5", "50", DECIMAL],
    ["25", "250", { ...DECIMAL, previous: "250" }],
    ["12", "1200", NUMERIC],
    ["2555", "255", DECIMAL],
    ["999.99", "99.99", DECIMAL],
    ["1.25", "1.5", DECIMAL],
    ["0.125", "0.15", DECIMAL],
    ["1 234", "1.234", DECIMAL],
    ["1234", "1.234K", DECIMAL],
    ["250 kr", "250", DECIMAL],
    ["50¢", "$0.50", DECIMAL],
    ["25", "250", DECIMAL],
    ["1.5k", "1,500", DECIMAL],
    ["1.234k", "1.234K", DECIMAL],
    ["1.8 m", "1.8", DECIMAL],
    ["1.5 ETH", "1.5", DECIMAL],
    ["2700K", "2700", DECIMAL],
    ["12B", "12", NUMERIC],
    ["¥8,800-", "8,800", DECIMAL],
    ["¥8,800-", "8800"],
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
    ["1.5", "15:"],
    ["1.2", "12/"],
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
    ["101,102", "102", NUMERIC],
    ["500,501", "501", NUMERIC],
    ["P-10234", "10234"],
    ["P-10234", "", NUMERIC],
    ["K - 1.2", "1.2"],
    ["ALL–12", "12"],
    ["INV-1234", "1234"],
    ["#-1234", "1234"],
    ["1,234", ""],
    ["1,234", "", { ...DECIMAL, mayBeRefusal: false }],
    ["12.5", "1", { previous: "1", mayBeRefusal: false }],
    ["1,00", "1,000.00", { previous: "0", after: "0" }],
    ["12345678901234567890123", "123456789012345678"],
    ["10\t20", "", WIDGET],
    ["10\t20", "10", { ...WIDGET, hasSharedOut: () => true }],
    ["0.0004", "0"],
    ["0.0004", "0.00", { ...WIDGET, valueNow: "0.0004" }],
    ["-0.5", "0", WIDGET],
    ["12+8", "128", NUMERIC],
    ["12+8", "12+8", WIDGET],
    ["12+8", "$20.00", WIDGET],
    ["1/3", "0.33", WIDGET],
    ["7:30", "7.5", WIDGET],
    ["7:30", "7:30", inUnit("h")],
    ["7:30", "7h 30m", inUnit("h")],
    ["6 ft 2 in", "188", inUnit("cm")],
    ["180 cm", "180", inUnit("cm")],
    ["250 kg", "250.000", WIDGET],
    ["2026-12-24", "20261224", WIDGET],
    ["(555) 123-4567", "5551234567", WIDGET],
    ["=A1+B2", "12", WIDGET],
  ])("%s shown as %s is no evidence", (text, shown, setting) => {
    expect(judge(text, shown, setting)).toBeUndefined();
  });

  test.each<[string, string, string, Setting]>([
    ["12+8", "128", "20", WIDGET],
    ["120/4", "1,204", "30", WIDGET],
    ["100-15", "100", "85", WIDGET],
    ["8 3/4", "834", "8.75", WIDGET],
    ["0x1F", "1", "31", WIDGET],
    ["10\t20\t30", "$102,030", "60", WIDGET],
    ["7:30", "7", "7.5", inUnit("h")],
    ["7:30", "24", "7.5", inUnit("h")],
    ["6 ft 2 in", "62", "187.96", inUnit("cm")],
  ])("%s that a widget shows as %s is offered as %s", (text, shown, offer, setting) => {
    expect(judge(text, shown, setting)?.meanings).toEqual([offer]);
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
        const setting = { ...DECIMAL, declaresDecimals: digits > 0, pageMark };
        expect(judge(text, (count / 100).toLocaleString(to, fixed), setting)).toBeUndefined();
      }),
      { numRuns: 500, seed: 1 },
    );
  });
});

test.each([
  ["1.234,50 €", "1234.5", true],
  ["1.23", "1.234", false],
  ["12", "12.5", false],
  ["", "12.5", false],
  ["-12.5", "12.5", false],
  ["12.5", "-12.5", false],
])("%s read back for %s is right: %s", (shown, value, expected) => {
  expect(!judgeOffer(value, value, shown)).toBe(expected);
});

test.each<[string, string, Setting]>([
  ["1,500", "1,000", DECIMAL],
  ["2,250", "2,000", DECIMAL],
  ["1.500", "1.000", { ...DECIMAL, ...GERMAN }],
])("a limit or a step that turns %s into %s is not a cut at the group mark", (text, shown, setting) => {
  expect(judge(text, shown, setting)).toBeUndefined();
});

test.each(["NaN", "$NaN"])("a field that answers with %s has refused the number", (shown) => {
  expect(judge("12,5", shown, DECIMAL)?.cause).toBe("refused");
});
