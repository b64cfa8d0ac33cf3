import { expect, test, vi } from "vitest";
import { assess, readDraft } from "../assess";
import { constraintsFor } from "../constraints";
import { conversionOf } from "../offers";
import { ANY_MARKS, ANY_NUMBER } from "../options";
import { unitInLabel, unitInSuffix } from "./label";

function verdictOn(text, unit, page = { step: "any" }, marks = ANY_MARKS) {
  return assess(readDraft(text, { ...marks, fieldUnit: () => unit }), constraintsFor(page, ANY_NUMBER));
}

// prettier-ignore
test.each([
  ["6 ft 2 in", "cm", "187.96"], [`6'2"`, "cm", "187.96"], ["6’ 2”", "cm", "187.96"], ["5'11", "in", "71"],
  ["6 feet and 2 inches", "m", "1.8796"], ["6 ft. 2 in.", "cm", "187.96"], [`5' 10 1/2"`, "in", "70.5"],
  ['3/4"', "mm", "19.05"], ["1½ in", "mm", "38.1"], ["1-1/2 in", "mm", "38.1"], ["1m80", "cm", "180"],
  ["5 MM", "cm", "0.5"], ["1.50 m", "cm", "150"], ["5 m", "m", "5"], ["1’234 m", "km", "1.234"], ["1 234,5 km", "m", "1234500"],
  ["1.5e3 mm", "m", "1.5"], ["-2 ft", "in", "-24"], ["180 см", "м", "1.8"], ["１８０ｃｍ", "m", "1.8"], ["2公斤", "g", "2000"],
  ["6ft2", "cm", "187.96"], ["6ft2", "m²", "0.55741824"],
  ["10 lb", "kg", "4.5359237"], ["11 st 4", "lbs", "158"], ["2 KG", "g", "2000"], ["500 mcg", "mg", "0.5"],
  ["1 kg", "lb", "2.20462262184877580723"], ["1/3 h", "min", "20"],
  ["2:45", "Hours", "2.75"], ["7:30", "Hours per week", "7.5"], ["1h 30m", "h", "1.5"], ["1h30", "Stunden", "1.5"], ["1:02:03", "s", "3723"],
  ["2:45", "min", "2.75", "165"], ["2:45 h", "min", "165"], ["-0:30", "h", "-0.5"], ["2 years", "months", "24"],
  ["392 °F", "°C", "200"], ["-40F", "℃", "-40"], ["0 K", "°F", "-459.67"], ["20 degrees Celsius", "F", "68"], ["20ºC", "K", "293.15"],
  ["2 GiB", "MiB", "2048"], ["2 GB", "MB", "2000", "2048"], ["1 MB/s", "Mbps", "8", "8.388608"], ["1 Go", "Mo", "1000", "1024"],
  ["1 gal", "L", "3.785411784", "4.54609"], ["1 gal", "pt", "8"], ["1 m³", "l", "1000"], ["2 m3", "L", "2000"],
  ["100 sq ft", "m²", "9.290304"], ["1 ha", "m2", "10000"], ["60 mph", "km/h", "96.56064"], ["10 m/s", "km/h", "36"],
  ["10 µF", "F", "0.00001"], ["100n", "µF", "0.1"], ["4k7", "kΩ", "4.7"], ["5 mSv", "Sv", "0.005"], ["1 g/L", "mg/dL", "100"],
  ["250 Cal", "kcal", "250"], ["4 kb", "bytes", "4000", "4096"], ["10 MBps", "Mbps", "80"],
  ["1.1 ETH", "ETH", "1.1"], ["30 gwei", "ETH", "0.00000003"],
])("%s in a field for %s is offered as %s", (text, unit, ...offers) => {
  expect(verdictOn(text, unit)).toMatchObject({ fault: { cause: "unit" }, offers });
});

test("an ambiguous number is converted both ways", () => {
  const comma = { decimalSeparator: ",", groupSeparator: "." };
  expect(verdictOn("1.500 kg", "g", undefined, comma).offers).toEqual(["1500000", "1500"]);
});

test("a conversion is rounded to the field's steps and says so, but is never moved into its range", () => {
  const { fault, offers } = verdictOn("6 ft 2 in", "cm", {});
  expect([offers, conversionOf(offers[0], fault)]).toEqual([["188", "187"], { unit: "cm", size: "", isRounded: true }]);
  expect(verdictOn("60 ft", "cm", { max: "250" }).offers).toEqual([]);
});

test("an offer names the size that it goes by, and wei", () => {
  const named = ({ fault, offers }) => offers.map((offer) => conversionOf(offer, fault));
  expect(named(verdictOn("1 gal", "L")).map(({ size }) => size)).toEqual(["US gal", "imp gal"]);
  expect(named(verdictOn("1.1 ether", undefined)).map((each) => each?.unit)).toEqual(["wei", undefined]);
});

test("a unit of another kind keeps its usual offer, and the fault has the field's unit", () => {
  expect(verdictOn("3 kg", "cm")).toMatchObject({ fault: { cause: "letters", unit: "cm" }, offers: ["3"] });
});

test.each(["2 m 3 m", "2 in 6 ft", "$5 m", "5 ft - 6 ft", "2 x 3 m", "5-6 ft", "1.5k", "5 m\t6 cm"])(
  "%j is not converted",
  (text) => expect(verdictOn(text, "cm").fault.cause).not.toBe("unit"),
);

test("with no unit known, mm is no million", () => {
  expect(verdictOn("1.5 mm", undefined).offers).toEqual(["1.5"]);
  expect(verdictOn("1.5 mm", undefined, {}).offers).toEqual([]);
});

test("a number or a sum does not have the page's labels read", () => {
  const fieldUnit = vi.fn();
  for (const text of ["12", "-1,234.5", "1.5e-3", "2*3+4"]) readDraft(text, { ...ANY_MARKS, fieldUnit });
  expect(fieldUnit).not.toHaveBeenCalled();
});

// prettier-ignore
test.each([
  ["Height (cm)", "cm"], ["Distance [km] *", "km"], ["Quota in MiB", "MiB"], ["Weight, kg:", "kg"], ["Hours", "Hours"],
  ["Hours per pupil", "Hours"], ["Total hours worked", "hours"], ["Weight kg", "kg"], ["Length (in)", "in"],
  ["Length (in cm, optional)", "cm"], ["Duration (min)", "min"], ["Width (min) (cm)", "cm"], ["Hour(s)", "Hours"],
  ["Weight in kg without packaging", "kg"],
  ["Area in square feet", "square feet"], ["Miles per hour", "Miles per hour"], ["Speed (km/h)", "km/h"],
  ["Größe in cm", "cm"], ["Poids en kg", "kg"], ["Altura (m)", "m"], ["Peso em g", "g"], ["Рост, см", "см"],
  ["身長（cm）", "cm"], ["体重kg", "kg"], ["الطول (سم)", "سم"],
])("the label %j gives the unit %s", (label, unit) => expect(unitInLabel(label)).toBe(unit));

// prettier-ignore
test.each([
  "Items in stock", "Min", "min", "Price min", "Check in", "Price per kg", "Price (per kg)", "Price (€/kg)", "Price /kg",
  "Preis pro kg", "Prix au kg", "Цена за кг", "Item(s)", "Year", "Day", "Second number", "H", "Cost for 8 hours",
  "Price per 100 g", "Price per sq ft", "Amount (USD)", "Steps in a day", "Quantity (optional)", "",
])("the label %j gives no unit", (label) => expect(unitInLabel(label)).toBeUndefined());

test("the text after a field is its unit only where it is nothing else", () => {
  expect(["m", "(kg)", "min", "kg (optional)"].map(unitInSuffix)).toEqual(["m", "kg", "min", "kg"]);
  expect(["in stock", "/kg", "per kg", "Min", "Days:"].map(unitInSuffix).filter(Boolean)).toEqual([]);
});

test.each([
  ["Magnesium (Mg), mg", "mg"],
  ["Height (h) in cm", "cm"],
  ["Height (ft, in)", undefined],
  ["ΔT (°C)", undefined],
  ["Tolerance (mm)", "mm"],
  ["Revenue (USD, MM)", undefined],
  ["Price (min)", undefined],
  ["Цена, мин", undefined],
  ["Amount of time (minutes)", "minutes"],
  ["Days in month", "Days"],
])("the label %j, which could mislead, gives %s", (label, unit) => expect(unitInLabel(label)).toBe(unit));
