import { expect, test } from "vitest";
import { assess, readDraft } from "./assess";
import { constraintsFor } from "./constraints";
import { writeOutWhole } from "./exact";
import { ANY_NUMBER } from "./options";

const ENGLISH = { decimalSeparator: ".", groupSeparator: ",", language: "en" };
const GERMAN = { decimalSeparator: ",", groupSeparator: ".", language: "de" };
const ANY = constraintsFor({ step: "any" }, ANY_NUMBER);

/** The value, or the offers. */
function outcomeOf(text, user = ENGLISH) {
  const draft = readDraft(text, user);
  return draft.reading.value ?? assess(draft, ANY).offers;
}

test.each([
  ["1.234\t5,50", ENGLISH, ["1239.5"]],
  ["1,234\t5.50", GERMAN, ["1239.5"]],
  ["1,234\t5,50", ENGLISH, ["6.734"]],
  ["1.234\t1.000.000", ENGLISH, ["1001234"]],
  ["1.234 €\t\t2.000,10 €", ENGLISH, ["3234.1"]],
  ["1.234\t0.125", GERMAN, ["1.359"]],
  ["1.234\t2.500", ENGLISH, ["3.734"]],
  ["1.234\t2.500", GERMAN, []],
  ["1.234\t5,50\t2.5", ENGLISH, []],
  ["5,50\t2.5", ENGLISH, ["8"]],
])("the cells %j decide their mark together", (text, user, offers) => {
  expect(outcomeOf(text, user)).toEqual(offers);
});

test.each([
  "90210-1234",
  "555-1234",
  "555–1234",
  "22041-111",
  "(555) 123-4567",
  "555/123-4567",
  "495-123-45-67",
  "123-45-6789",
  "4111-1111-1111-1111",
  "123.456.789-10",
  "978-3-16-148410-1",
  "2023-2024",
  "2023/2024",
  "112-3456789-1234567",
  "12-3456789",
  "INV-12345",
  "1500-800-950",
  "20-45-11",
])("%s is a code, and no sum", (text) => expect(outcomeOf(text)).toEqual([]));

test.each([
  ["25000-1500", "23500"],
  ["1250-375", "875"],
  ["500-20-15", "465"],
  ["12500-375", "12125"],
])("%s is still offered as %s", (text, result) => expect(outcomeOf(text)).toEqual([result]));

test.each([
  ["112-3456789-1234567", ["11234567891234567"]],
  ["1234-567", ["1234567"]],
  ["(555) 123-4567", ["5551234567"]],
  ["2023-24", []],
  ["1984\t1985", []],
  ["=555-1234", "-679"],
])("in a field for codes, %j gives %j", (text, expected) => {
  expect(outcomeOf(text, { ...ENGLISH, isCode: true })).toEqual(expected);
});

test.each([
  ["$0.0₅731", "0.00000731"],
  ["0,0₁₂5 €", "0.0000000000005"],
  ["24⁹⁹", "24.99"],
  ["24⁹⁹ kr", "24.99"],
  ["$1,299⁹⁹", "1299.99"],
  ["8,848³", "8848"],
  ["8,848[1,2]", "8848"],
  ["2¹⁰", "1024"],
  ["10⁻⁷", "1e-7"],
  ["34,50 € *", "34.50"],
  ["$34*", "34"],
  ["34,- €** inkl. MwSt.", "34"],
  ["250キロカロリー", "250"],
  ["5 U.S. dollars", "5"],
  ["U.S. $5", "5"],
  ["50 mM", "50"],
  ["2 m", "2"],
  ["2m", "2000000"],
  ["£2 m", "2000000"],
  ["10-20", "-10"],
  ["£9.95 - £6.95", "3"],
  ["12|3", "15"],
  ["12&10", "8"],
  ["CHF 2 m", "2000000"],
])("the first offer for %s is %s", (text, first) => expect(outcomeOf(text)[0]).toBe(first));

test.each([
  ["6.02 × 10²³", "6.02e23"],
  ["-1,60×10⁻¹⁹", "-1.60e-19"],
  ["6.626 070 15 × 10⁻³⁴", "6.62607015e-34"],
  ["6.02×10^23", "6.02e23"],
  ["1.5*10^24", "1500000000000000000000000"],
  ["=6.02×10²", "602"],
  ["1+2×10²", "201"],
])("%s is %s", (text, value) => expect(outcomeOf(text)).toBe(value));

test.each([
  "£6.95 - £9.95",
  "$10–$20",
  "6,95 - 9,95 €",
  "6.95-9.95",
  "10-20%",
  "10–20",
  "50,000 - 70,000",
  "1234-5678",
  "10 | 20",
  "3 & 4",
])("%s is two numbers, and nothing is offered", (text) => expect(outcomeOf(text)).toEqual([]));

test("a Japanese keyboard's minus is still one", () => expect(outcomeOf("ー５")).toBe("-5"));

test.each([
  ["0xff", "255"],
  ["10", "10"],
  ["ff10", ["65296"]],
  ["DE AD", ["57005"]],
  ["1e5", ["485", "1e5"]],
  ["0b11", ["3", "2833"]],
  ["0x1E+1", "31"],
])("in a field that shows hexadecimal, %s gives %j", (text, expected) => {
  expect(outcomeOf(text, { ...ENGLISH, format: "hex" })).toEqual(expected);
});

test("the point of x.5 may be the number's, and that of No.5 is not", () => {
  expect([outcomeOf("x.5"), outcomeOf("No.5")]).toEqual([["0.5", "5"], ["5"]]);
});

test.each(["sin(2)", "-cos(5)", "sqrt 16", "e^2"])("the digits of %s are not offered", (text) => {
  expect(outcomeOf(text)).toEqual([]);
});

test("1.000 is a thousand only where the point is known to group", () => {
  expect(outcomeOf("1.000", { ...GERMAN, doesPointGroup: true })).toBe("1000");
  expect(outcomeOf("1,000", { ...GERMAN, doesPointGroup: true })).toBe("1.000");
  expect(outcomeOf("1.000", GERMAN)).toEqual(["1000", "1.000"]);
});

test.each([
  ["3e4", "30000"],
  ["-1.5E+1", "-15"],
  ["-1.50E+1", "-1.50E+1"],
  ["10e2", "1000"],
  ["9.99e20", "999000000000000000000"],
  ["1e21", "1e21"],
  ["1.25e1", "1.25e1"],
  ["1.50", "1.50"],
  ["", ""],
])("%j is written out as %j", (value, expected) => expect(writeOutWhole(value)).toBe(expected));
